package org.plumbline.reduction.equation;

/** Two stations by their indices, in the book's order. */
public record Link(int first, int second) implements Comparable<Link> {
  public static Link of(int one, int other) {
    return new Link(Math.min(one, other), Math.max(one, other));
  }

  @Override
  public int compareTo(Link other) {
    return first == other.first
        ? Integer.compare(second, other.second)
        : Integer.compare(first, other.first);
  }
}
