#import "Terralane/Shaders/Daylight.glsllib"

uniform mat4 g_ViewMatrix;
uniform mat4 g_ViewProjectionMatrix;
uniform float m_Variety;

in vec3 inPosition;
in vec3 inNormal;
in vec3 inColor;
in vec2 inTexCoord;
// The columns of the world matrix, as the engine lays them out. Their fourth numbers are the
// ground's normal, and the share of the sky that the instance's foot sees.
in mat4 inInstanceData;

// Light, haze and depth are worked out here, since plants cover each pixel many times over.
out vec4 light;
out vec4 hazeAndDepth;
out vec4 texCoords;
flat out int instance;

// How instances differ: toward yellow, and in brightness.
const vec3 YELLOWING = vec3(0.5, 0.2, -0.1);
const float LIGHTNESS = 0.45;
// The share of sunlight that leaves pass on to the shaded side of a crown.
const float PASSED_ON = 0.12;
// Metres above the ground at which the shade on it no longer counts.
const float CANOPY = 7.0;
// Metres that the mottle spans.
const float MOTTLE_TILE = 5.0;

void main() {
    mat3 turn = mat3(inInstanceData[0].xyz, inInstanceData[1].xyz, inInstanceData[2].xyz);
    vec4 position = vec4(turn * inPosition + inInstanceData[3].xyz, 1.0);
    // An instance's turn is random, and stays the same wherever the terrain is moved.
    vec2 draws = fract(vec2(57.3, 131.7) * atan(turn[0].z, turn[0].x)) - 0.5;
    vec3 albedo = inColor * exp(m_Variety * (YELLOWING * draws.x + LIGHTNESS * draws.y));

    Haze haze = hazeAt(position.xyz - g_CameraPosition);
    vec3 passed = EXPOSURE * PASSED_ON * m_Variety * albedo * SUN_LIGHT * clamp(inPosition.y, 0.0, 1.0);
    float above = position.y - inInstanceData[3].y;
    float openness = mix(inInstanceData[3].w, 1.0, smoothstep(0.0, CANOPY, above));
    // Grass, whose normals point straight up, is lit as the slope that it grows on.
    vec3 ground = vec3(inInstanceData[0].w, inInstanceData[1].w, inInstanceData[2].w);
    vec3 normal = inNormal.y > 0.9999 && inPosition.y < 0.6 ? ground : normalize(turn * inNormal);
    light = (lit(albedo, normal, openness, position.xyz - g_CameraPosition) + vec4(passed * openness, 0.0)) * haze.kept.rgbg;
    instance = gl_InstanceID;
    hazeAndDepth = vec4(haze.added, -(g_ViewMatrix * position).z);
    texCoords = vec4(inTexCoord, vec2(2.0 * inPosition.x + 1.3 * inPosition.z, inPosition.y + 0.7 * inPosition.z) / MOTTLE_TILE);
    gl_Position = g_ViewProjectionMatrix * position;
}
