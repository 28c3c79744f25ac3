package org.terralane.internal.render;

/** Loads from a version 1 file. */
final class Instances extends org.terralane.render.internal.InstanceBatch {}
