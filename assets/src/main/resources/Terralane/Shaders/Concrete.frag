#import "Terralane/Shaders/FragmentOutput.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/AnisotropicSampling.glsllib"

uniform sampler2D m_Mottle;

in vec4 fromCamera;
in vec2 terrainPos;
// The station, and metres below the pavement.
in vec4 roadCoords;
in vec3 normal;

const vec3 CONCRETE = vec3(0.2, 0.192, 0.175);
// Metres that each noise spans, and between the joints of the castings.
const float PORE_TILE = 2.3;
const float STAIN_TILE = 19.0;
const float JOINT_SPACING = 4.0;
const float JOINT_WIDTH = 0.03;

void main() {
    vec3 unitNormal = normalize(normal);
    vec2 onFace = terrainPos + roadCoords.y * vec2(0.7, -0.7);
    float pores = sampleNoise(m_Mottle, onFace, footprintOf(onFace), PORE_TILE, vec2(0.8, 0.6), 2).x;
    // Stains that do not change with height are streaks of rain.
    vec4 stains = sampleNoise(m_Mottle, terrainPos, footprintOf(terrainPos), STAIN_TILE, vec2(0.6, 0.8), 2);
    float filterWidth = max(fwidth(roadCoords.x), JOINT_WIDTH);
    float fromJoint = abs(fract(roadCoords.x / JOINT_SPACING + 0.5) - 0.5) * JOINT_SPACING;
    float joint = max(1.0 - fromJoint / filterWidth, 0.0) * JOINT_WIDTH / filterWidth;
    vec3 albedo = CONCRETE * exp(0.06 * pores + 0.11 * stains.x) * (1.0 - 0.7 * joint);

    // What hangs under the deck sees little sky, and no sun.
    float ambientOcclusion = mix(1.0, 0.55, smoothstep(0.25, 0.6, roadCoords.y));
    vec3 bounce = 0.25 * albedo * SUN_LIGHT * (1.0 - abs(unitNormal.y) * 0.6);
    vec4 color = diffuseLighting(albedo, unitNormal, ambientOcclusion, fromCamera.xyz) + vec4(bounce, 0.0);
    writeOutputs(applyAerialPerspective(color, fromCamera.xyz), vec3(CLASS_BRIDGE, 0.0, 0.0), fromCamera.w, 0.0);
}
