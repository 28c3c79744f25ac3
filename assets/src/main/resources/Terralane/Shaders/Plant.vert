#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/CameraRelative.glsllib"

uniform float m_Variety;

in vec3 inPosition;
in vec3 inNormal;
in vec3 inColor;
in vec2 inTexCoord;
// The columns of the world matrix, as the engine lays them out. Their w components are the ground's
// normal, and the ambient occlusion at the instance's foot (1 is unoccluded).
in mat4 inInstanceData;

// Lighting, haze and depth are per vertex, since plants have a high overdraw.
out vec4 color;
out vec4 hazeAndDepth;
out vec4 texCoords;
flat out int instance;

// How instances differ: toward yellow, and in brightness.
const vec3 YELLOWING = vec3(0.5, 0.2, -0.1);
const float LIGHTNESS = 0.45;
// The fraction of sunlight that leaves transmit to the shaded side of a crown.
const float TRANSLUCENCY = 0.12;
// Metres above the ground at which its ambient occlusion no longer counts.
const float OCCLUSION_HEIGHT = 7.0;
// Metres that the mottle spans.
const float MOTTLE_TILE = 5.0;

void main() {
    mat3 basis = mat3(inInstanceData[0].xyz, inInstanceData[1].xyz, inInstanceData[2].xyz);
    vec3 offset = basis * inPosition;
    vec3 relative = relativeToCamera(inInstanceData[3].xyz, offset);
    // An instance's yaw is random, and stays the same wherever the terrain is moved.
    vec2 random = fract(vec2(57.3, 131.7) * atan(basis[0].z, basis[0].x)) - 0.5;
    vec3 albedo = inColor * exp(m_Variety * (YELLOWING * random.x + LIGHTNESS * random.y));

    Haze haze = hazeAt(relative);
    vec3 transmitted = EXPOSURE * TRANSLUCENCY * m_Variety * albedo * SUN_LIGHT * clamp(inPosition.y, 0.0, 1.0);
    float ambientOcclusion = mix(inInstanceData[3].w, 1.0, smoothstep(0.0, OCCLUSION_HEIGHT, offset.y));
    // Grass, whose normals point straight up, is lit as the slope that it grows on.
    vec3 groundNormal = vec3(inInstanceData[0].w, inInstanceData[1].w, inInstanceData[2].w);
    vec3 normal = inNormal.y > 0.9999 && inPosition.y < 0.6 ? groundNormal : normalize(basis * inNormal);
    color = (diffuseLighting(albedo, normal, ambientOcclusion, relative)
        + vec4(transmitted * ambientOcclusion, 0.0)) * haze.transmittance.rgbg;
    instance = gl_InstanceID;
    hazeAndDepth = vec4(haze.inScatter, viewDepth(relative));
    texCoords = vec4(inTexCoord, vec2(2.0 * inPosition.x + 1.3 * inPosition.z,
        inPosition.y + 0.7 * inPosition.z) / MOTTLE_TILE);
    gl_Position = toClipSpace(relative);
}
