#import "Terralane/Shaders/FragmentOutput.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/AnisotropicSampling.glsllib"
#import "Terralane/Shaders/Tunnel.glsllib"
#import "Terralane/Shaders/NoisePhase.glsllib"

uniform sampler2D m_Mottle;
uniform float m_ClassId;

in vec4 fromCamera;
in vec2 meshPos;
// As org.terralane.road.internal.ConcreteMesh has them: metres along the face, below the pavement,
// into a tunnel, and below the top; the last is -1 on a lamp.
in vec4 roadCoords;
in vec3 normal;

const vec3 CONCRETE = vec3(0.2, 0.192, 0.175);
// Metres that each noise spans, and between the joints of the castings.
const float PORE_TILE = 2.3;
const float STAIN_TILE = 19.0;
const float STREAK_TILE = 13.7;
const vec2 PANEL = vec2(4.0, 2.4);
const float JOINT_WIDTH = 0.03;
// The cosine and sine of each noise's rotation.
const vec2 PORE_TURN = vec2(0.8, 0.6);
const vec2 STAIN_TURN = vec2(0.6, 0.8);
// How many times longer than wide a streak of rain is, and the metres over which it fades.
const float STREAK_STRETCH = 14.0;
const float STREAK_RANGE = 2.5;
const vec3 GRIME = vec3(0.5, 0.5, 0.44);
// The radiance of a lamp.
const float LAMP_RADIANCE = 6.0;

void main() {
    vec3 unitNormal = normalize(normal);
    // Lifts start a little above the road, so that no joint lies in its plane.
    vec2 onWall = roadCoords.xy + vec2(0.0, 1.2);
    float upright = smoothstep(0.95, 0.8, abs(unitNormal.y));
    Footprint wall = footprintOf(onWall);
    Footprint level = footprintOf(meshPos);
    Footprint footprint = level;
    if (upright > 0.5) {
        footprint = wall;
    }
    vec2 porePos = upright > 0.5 ? onWall : meshPos + noisePhase(PORE_TILE, PORE_TURN);
    vec2 stainPos = upright > 0.5 ? onWall : meshPos + noisePhase(STAIN_TILE, STAIN_TURN);
    float pores = sampleNoise(m_Mottle, porePos, footprint, PORE_TILE, PORE_TURN, 2).x;
    vec4 stains = sampleNoise(m_Mottle, stainPos, footprint, STAIN_TILE, STAIN_TURN, 2);
    vec2 stretched = vec2(onWall.x, onWall.y / STREAK_STRETCH);
    float streaks = sampleNoise(m_Mottle, stretched, footprintOf(stretched), STREAK_TILE, vec2(0.96, 0.28), 2).y;

    vec2 filterWidth = max(fwidth(onWall), JOINT_WIDTH);
    vec2 fromJoint = abs(fract(onWall / PANEL + 0.5) - 0.5) * PANEL;
    vec2 joints = max(1.0 - fromJoint / filterWidth, 0.0) * JOINT_WIDTH / filterWidth;
    // Each casting has a tone of its own.
    ivec2 panel = ivec2(floor(onWall / PANEL));
    float casting = texelFetch(m_Mottle, (panel * 37 + panel.yx * 11) & 127, 0).z - 0.5;
    casting *= max(1.0 - filterWidth.x / PANEL.x, 0.0);
    vec3 albedo = CONCRETE * exp(0.05 * pores + 0.07 * stains.x + 0.55 * casting)
        * (1.0 - 0.7 * max(joints.x, 0.7 * upright * joints.y));
    // Rain runs down from the top, and traffic splashes the foot.
    float runoff = smoothstep(-0.6, 1.8, streaks + 0.4 * stains.y) * (0.3 + 0.7 * exp(-roadCoords.w / STREAK_RANGE));
    float splash = smoothstep(1.0, 0.1, abs(roadCoords.y) + 0.15 * stains.z);
    albedo *= mix(vec3(1.0), GRIME, min(upright * (runoff + 0.45 * splash), 1.0));

    // What hangs under a deck sees little sky, and no sun.
    float underDeck = smoothstep(0.25, 0.6, roadCoords.y) * smoothstep(8.0, 2.0, roadCoords.y);
    float daylight = daylightAt(roadCoords.z);
    float ambientOcclusion = daylight * (m_ClassId == CLASS_BRIDGE ? mix(1.0, 0.55, underDeck) : 1.0);
    vec3 bounce = 0.25 * daylight * albedo * SUN_LIGHT * (1.0 - abs(unitNormal.y) * 0.6);
    // The lamps shine down, so a tunnel's crown is its darkest part.
    vec3 lamps = lampLighting(albedo, roadCoords.z) * lampPools(roadCoords.x) * (0.6 + 0.35 * unitNormal.y);
    vec4 color = diffuseLighting(albedo, unitNormal, ambientOcclusion, fromCamera.xyz) + vec4(bounce + lamps, 0.0);
    if (roadCoords.w < -0.99 && roadCoords.y == 0.0) {
        color = vec4(LAMP_RADIANCE * LAMP_COLOR, 0.0);
    }
    writeOutputs(applyOutdoorHaze(color, fromCamera.xyz, roadCoords.z), vec3(m_ClassId, 0.0, 0.0), fromCamera.w, 0.0);
}
