#import "Terralane/Shaders/Emit.glsllib"
#import "Terralane/Shaders/Daylight.glsllib"

uniform sampler2D m_Mottle;
uniform float m_ClassId;
uniform float m_FirstNumber;

in vec4 fromCamera;
in vec3 normal;
in vec3 local;
flat in vec4 albedoAndGloss;
flat in vec3 glowBeadsAndThing;

// The share of light that lacquer mirrors from straight on.
const float MIRRORED = 0.05;
// What gloss mirrors of the land, as a share of the horizon's light.
const vec3 LAND = vec3(0.1, 0.11, 0.06);
// Metres that the grime's noise spans, and how much a matte surface has of it.
const float GRIME_TILE = 7.0;
const float GRIME = 1.1;
// What a sign's beads send back toward headlights.
const float BEADS = 60.0;

void main() {
    vec3 facing = normalize(normal);
    vec3 gaze = normalize(fromCamera.xyz);
    float gloss = albedoAndGloss.a;
    vec4 noise = texture(m_Mottle, (local.xz + 0.6 * local.y) / GRIME_TILE) - 0.5;
    vec3 albedo = albedoAndGloss.rgb * (1.0 + GRIME * (1.0 - gloss) * noise.r);
    vec4 light = lit(albedo, facing, 1.0, fromCamera.xyz);

    vec3 mirrored = reflect(gaze, facing);
    // A ragged, dark line of trees is what makes a reflection look like one.
    float trees = 0.1 + 0.25 * (textureLod(m_Mottle, 0.5 * mirrored.xz, 1.0).g - 0.5);
    vec3 around = mix(LAND * HORIZON, clearSky(mirrored, mirrored.y), smoothstep(-0.1, 0.1, gloss * (mirrored.y - trees)));
    vec3 glint = SUN_LIGHT * 60.0 * gloss * pow(max(dot(mirrored, TOWARD_SUN), 0.0), mix(12.0, 260.0, gloss));
    float fresnel = MIRRORED + 0.75 * pow(1.0 - min(abs(dot(gaze, facing)), 1.0), 5.0);
    light = mix(light, vec4(1.6 * around + glint, dot(glint, LUMA)), gloss * fresnel);
#if HAS_LAMPS
    Beam beam = beamAt(fromCamera.xyz);
    float toward = max(dot(facing, beam.back), 0.0) * pow(max(-dot(gaze, beam.back), 0.0), 90.0);
    light.rgb += albedo * (glowBeadsAndThing.x + BEADS * glowBeadsAndThing.y * toward * beam.light);
#endif
    float number = m_FirstNumber > 0.0 ? m_FirstNumber + glowBeadsAndThing.z : 0.0;
    emit(throughAir(light, fromCamera.xyz), vec3(m_ClassId, 0.0, 0.0), fromCamera.w, number);
}
