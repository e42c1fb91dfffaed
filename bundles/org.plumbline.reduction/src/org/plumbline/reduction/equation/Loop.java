package org.plumbline.reduction.equation;

import java.util.List;

/** A closed loop of stations, or a chain between two fixed ones. The misclosure is in seconds. */
public record Loop(List<String> stations, double misclosure) {}
