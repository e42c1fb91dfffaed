package org.plumbline.reduction.stochastic;

import java.util.Arrays;

/**
 * Numbers sources in the order in which they come. It is an open hash table, since a map would box
 * millions of numbers.
 */
final class SourceIndex {
  private Source[] sources = new Source[8];
  private int count;

  /** The sources' numbers, from 1. */
  private int[] slots = new int[16];

  /** The source's number, which may be a new one. */
  int add(Source source) {
    int slot = slot(source);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    sources[count++] = source;
    slots[slot] = count;
    if (count == sources.length) {
      sources = Arrays.copyOf(sources, 4 * count);
      slots = new int[2 * sources.length];
      for (int i = 0; i < count; i++) {
        slots[slot(sources[i])] = i + 1;
      }
    }
    return count - 1;
  }

  /** −1 if the source is not here. */
  int find(Source source) {
    return slots[slot(source)] - 1;
  }

  private int slot(Source source) {
    int slot = source.hashCode() * 0x9e3779b9 >>> 8 & slots.length - 1;
    while (slots[slot] != 0 && !sources[slots[slot] - 1].equals(source)) {
      slot = slot + 1 & slots.length - 1;
    }
    return slot;
  }

  Source[] sources() {
    return Arrays.copyOf(sources, count);
  }
}
