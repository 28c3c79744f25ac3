package org.terralane.render;

/**
 * An object instance: one countable object in a scene, as in instance segmentation.
 *
 * @param track its track id, which is the same in every frame and for every camera
 * @param name what it is: {@code dash}, {@code solid}, {@code symbol}, a plant's model or a
 *     spatial's name
 * @param line the index of the lane line that it is part of, or -1
 */
public record Thing(String track, String name, int line) {}
