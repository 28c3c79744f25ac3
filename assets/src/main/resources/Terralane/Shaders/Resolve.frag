#import "Terralane/Shaders/Plate.glsllib"
#import "Terralane/Shaders/Develop.glsllib"
#import "Terralane/Shaders/Shadows.glsllib"

// Takes the camera's pixels from the plate. The picture is the mean light over a pixel; the truth
// is the one sample at its center, never a blend.

// Where on the plate each pixel's center lies, if the lens distorts.
uniform sampler2D m_Rays;
// The plate's texels to a pixel if it does not, the gain, and the vignetting.
uniform vec3 m_Lens;

out vec4 outFragData[2];

#ifdef DISTORTED
float nearness(ivec2 texel) {
    float depth = texelFetch(m_Truth, texel, 0).x;
    return depth > 0.0 ? 1.0 / depth : 0.0;
}

// The lesser of the slopes on a texel's two sides, which is that of its own surface at an outline.
float slope(ivec2 texel, ivec2 along, float here) {
    float before = here - nearness(texel - along);
    float after = nearness(texel + along) - here;
    return before * after <= 0.0 ? 0.0 : abs(before) < abs(after) ? before : after;
}

// A pixel's ray misses the texel's center, so the texel's own plane is followed to it.
float depthAt(vec2 at, float depth) {
    ivec2 texel = ivec2(at);
    float here = nearness(texel);
    vec2 slopes = vec2(slope(texel, ivec2(1, 0), here), slope(texel, ivec2(0, 1), here));
    return depth > 0.0 ? 1.0 / max(here + dot(slopes, fract(at) - 0.5), 0.5 * here) : 0.0;
}
#endif

void main() {
#ifdef DISTORTED
    vec2 at = texelFetch(m_Rays, ivec2(gl_FragCoord.xy), 0).xy;
#else
    vec2 at = m_Lens.x * (gl_FragCoord.xy + 0.5) - 0.5;
#endif
    vec4 truth = texelFetch(m_Truth, ivec2(at), 0);
#ifdef DISTORTED
    truth.x = depthAt(at, truth.x);
#endif

#ifdef SMOOTH
    mat2 pixel = mat2(dFdx(at), dFdy(at));
    vec2 size = vec2(textureSize(m_Light, 0));
    vec3 light = vec3(0.0);
    for (int tap = 0; tap < 4; tap++) {
        vec2 corner = pixel * (vec2(tap & 1, tap >> 1) - 0.5);
        vec4 quarter = textureLod(m_Light, (at + 0.5 * corner) / size, 0.0);
#ifdef SHADOWS
        ivec2 texel = ivec2(at + corner);
        float depth = texelFetch(m_Truth, texel, 0).x;
        // A corner in the sky takes the shade of the center.
        vec3 point = depth > 0.0 ? pointAt(texel, depth) : pointAt(ivec2(at), truth.x);
        quarter.rgb = shaded(quarter, shadowAt(point, tap));
#endif
        light += 0.25 * quarter.rgb;
    }
#else
    vec4 whole = texelFetch(m_Light, ivec2(at), 0);
    vec3 light = whole.rgb;
#ifdef SHADOWS
    float shadow = 0.0;
    for (int tap = 0; tap < 4; tap++) {
        shadow += 0.25 * shadowAt(pointAt(ivec2(at), truth.x), tap);
    }
    light = shaded(whole, shadow);
#endif
#endif

    // Vignetting falls as the fourth power of a cosine does, scaled to reach its share in a corner.
    vec2 ray = (at - m_Plate.zw) / m_Plate.xy;
    float falloff = 1.0 / (1.0 + dot(ray, ray));
    light *= m_Lens.y * max(1.0 - m_Lens.z * (1.0 - falloff * falloff), 0.0);

#ifdef BLURRED
    outFragData[0] = vec4(light, 1.0);
#else
    outFragData[0] = develop(light);
#endif
    outFragData[1] = truth;
}
