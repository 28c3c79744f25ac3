package org.terralane.cover.internal;

/**
 * What gives cells their states: the thesis's single automaton, or runs of it at several scales.
 */
public sealed interface StateSource permits StateField, Landscape {}
