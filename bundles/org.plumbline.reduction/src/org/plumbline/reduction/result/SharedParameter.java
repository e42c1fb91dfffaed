package org.plumbline.reduction.result;

import org.plumbline.method.Parameter;

/**
 * A parameter of an instrument or an observer, adjusted over several nights.
 *
 * @param owner the name of the instrument or observer
 */
public record SharedParameter(Parameter.Scope scope, String owner, Estimate estimate) {}
