package org.terralane.physics.internal.collision;

import com.jme3.bullet.collision.shapes.CollisionShape;
import org.terralane.grid.Vec3;

/**
 * A shape of the world at the world's scale.
 *
 * @param origin where its own origin lies, in the world's metres
 */
record StaticShape(Vec3 origin, CollisionShape shape) {}
