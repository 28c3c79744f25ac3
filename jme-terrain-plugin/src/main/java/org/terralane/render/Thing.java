package org.terralane.render;

/**
 * One countable thing in a scene.
 *
 * @param track what it is known by in every frame and to every camera
 * @param name what it is: {@code dash}, {@code solid}, {@code symbol}, a plant's model or a
 *     spatial's name
 * @param line the number of the road's line that it is part of, or -1
 */
public record Thing(String track, String name, int line) {}
