#import "Terralane/Shaders/SupersampledTarget.glsllib"
#import "Terralane/Shaders/SensorModel.glsllib"
#import "Terralane/Shaders/CascadedShadows.glsllib"

// Resolves the supersampled target to the camera's pixels. The color is the mean over a pixel; the
// ground truth is the one sample at its center, never a blend.

// Where in the target each pixel's center lies, if the lens distorts.
uniform sampler2D m_DistortionMap;
// The supersampling factor, used if it does not; the exposure gain; and the vignetting.
uniform vec3 m_ScaleGainVignetting;

out vec4 outFragData[2];

#ifdef DISTORTED
float inverseDepth(ivec2 texel) {
    float depth = texelFetch(m_GroundTruth, texel, 0).x;
    return depth > 0.0 ? 1.0 / depth : 0.0;
}

// The minmod limiter: the lesser of the slopes on a texel's two sides, which at a silhouette is
// that of its own surface.
float minmodSlope(ivec2 texel, ivec2 axis, float here) {
    float before = here - inverseDepth(texel - axis);
    float after = inverseDepth(texel + axis) - here;
    return before * after <= 0.0 ? 0.0 : abs(before) < abs(after) ? before : after;
}

// A pixel's ray misses the texel's center, so depth is extrapolated along the texel's own plane.
float depthAt(vec2 position, float depth) {
    ivec2 texel = ivec2(position);
    float here = inverseDepth(texel);
    vec2 gradient = vec2(minmodSlope(texel, ivec2(1, 0), here), minmodSlope(texel, ivec2(0, 1), here));
    return depth > 0.0 ? 1.0 / max(here + dot(gradient, fract(position) - 0.5), 0.5 * here) : 0.0;
}
#endif

void main() {
#ifdef DISTORTED
    vec2 position = texelFetch(m_DistortionMap, ivec2(gl_FragCoord.xy), 0).xy;
#else
    vec2 position = m_ScaleGainVignetting.x * (gl_FragCoord.xy + 0.5) - 0.5;
#endif
    vec4 groundTruth = texelFetch(m_GroundTruth, ivec2(position), 0);
#ifdef DISTORTED
    groundTruth.x = depthAt(position, groundTruth.x);
#endif

#ifdef SUPERSAMPLED
    mat2 jacobian = mat2(dFdx(position), dFdy(position));
    vec2 size = vec2(textureSize(m_SceneColor, 0));
    vec3 color = vec3(0.0);
    for (int tap = 0; tap < 4; tap++) {
        vec2 corner = jacobian * (vec2(tap & 1, tap >> 1) - 0.5);
        vec4 subsample = textureLod(m_SceneColor, (position + 0.5 * corner) / size, 0.0);
#ifdef SHADOWS
        ivec2 texel = ivec2(position + corner);
        float depth = texelFetch(m_GroundTruth, texel, 0).x;
        // A corner in the sky takes the shadow of the center.
        vec3 point = depth > 0.0 ? viewPositionAt(texel, depth) : viewPositionAt(ivec2(position), groundTruth.x);
        subsample.rgb = applyShadow(subsample, shadowAt(point, tap));
#endif
        color += 0.25 * subsample.rgb;
    }
#else
    vec4 center = texelFetch(m_SceneColor, ivec2(position), 0);
    vec3 color = center.rgb;
#ifdef SHADOWS
    float shadow = 0.0;
    for (int tap = 0; tap < 4; tap++) {
        shadow += 0.25 * shadowAt(viewPositionAt(ivec2(position), groundTruth.x), tap);
    }
    color = applyShadow(center, shadow);
#endif
#endif

    // Vignetting by the cosine-fourth law, scaled to reach the set loss in the farthest corner.
    vec2 ray = (position - m_Intrinsics.zw) / m_Intrinsics.xy;
    float falloff = 1.0 / (1.0 + dot(ray, ray));
    color *= m_ScaleGainVignetting.y * max(1.0 - m_ScaleGainVignetting.z * (1.0 - falloff * falloff), 0.0);

#ifdef BLURRED
    outFragData[0] = vec4(color, 1.0);
#else
    outFragData[0] = applySensorModel(color);
#endif
    outFragData[1] = groundTruth;
}
