#import "Terralane/Shaders/Emit.glsllib"
#import "Terralane/Shaders/Daylight.glsllib"
#import "Terralane/Shaders/Footprint.glsllib"

uniform sampler2D m_Depths;
uniform sampler2D m_Mottle;
uniform float m_Extent;

in vec4 fromCamera;
in vec2 land;

// Metres; org.terralane.internal.render.Water has the same.
const float DEEPEST = 30.0;

const vec3 BED = vec3(0.26, 0.21, 0.12);
const vec3 DEEP = vec3(0.004, 0.022, 0.048);
const vec3 FOAM = vec3(0.42);
// How fast each color is lost on the way to the bed and back, for each metre of depth.
const vec3 ABSORPTION = vec3(0.9, 0.2, 0.15);
// The share of light that still water mirrors from straight above.
const float MIRRORED = 0.02;

// Metres that each tile of waves spans.
const float RIPPLE_TILE = 11.3;
const float SWELL_TILE = 131.0;
const float WIND_TILE = 1730.0;

void main() {
    Footprint footprint = footprintOf(land);
    vec4 wind = readTones(m_Mottle, land, footprint, WIND_TILE, vec2(0.28, 0.96), 1);
    vec4 swell = readTones(m_Mottle, land + 9.0 * wind.zw, footprint, SWELL_TILE, vec2(0.6, 0.8), 1);
    vec4 ripple = readTones(m_Mottle, land + 0.3 * swell.zw + 4.0 * wind.xy, footprint, RIPPLE_TILE, vec2(0.8, -0.6), 2);

    float samples = float(textureSize(m_Depths, 0).x);
    float mapSide = m_Extent * samples / (samples - 1.0);
    float root = readTile(m_Depths, land + 0.5 * mapSide, footprint, mapSide, 1).r;
    float depth = DEEPEST * root * root;

    vec3 albedo = mix(DEEP, BED, exp(-ABSORPTION * depth));
    float foam = 1.0 - smoothstep(0.0, 0.25, depth + 0.07 * (ripple.z + swell.z));
    albedo = mix(albedo, FOAM, 0.5 * foam);

    vec2 tilt = 0.045 * ripple.xy + 0.03 * swell.xy + 0.008 * wind.xy;
    vec3 normal = normalize(vec3(tilt.x, 1.0, tilt.y));
    vec3 gaze = normalize(fromCamera.xyz);
    vec3 mirrored = reflect(gaze, normal);
    // Waves that are too small to see still tilt toward the camera, so far water is no mirror.
    float fresnel = MIRRORED + 0.6 * pow(1.0 - min(abs(dot(gaze, normal)), 1.0), 5.0);
    vec3 glitter = SUN_LIGHT * 9.0 * pow(max(dot(mirrored, TOWARD_SUN), 0.0), 160.0);
    vec4 sky = vec4(clearSky(mirrored, abs(mirrored.y) + 0.12) + glitter, dot(glitter, LUMA));
    vec4 light = mix(lit(albedo, vec3(0.0, 1.0, 0.0), 1.0, fromCamera.xyz), sky, fresnel * (1.0 - foam));

    // A sea's sheet is finite, so beyond the terrain it sinks into the haze before its edge.
    float beyond = smoothstep(0.7 * m_Extent, 1.9 * m_Extent, length(fromCamera.xz))
        * smoothstep(0.5 * m_Extent, 1.2 * m_Extent, max(abs(land.x), abs(land.y)));
    light = mix(throughAir(light, fromCamera.xyz), vec4(clearSky(gaze, 0.0), 0.0), beyond);
    emit(light, vec3(CLASS_WATER, 0.0, 0.0), fromCamera.w, 0.0);
}
