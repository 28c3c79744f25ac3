uniform mat4 g_WorldViewProjectionMatrix;
uniform mat4 g_WorldViewMatrix;

in vec3 inPosition;
in vec2 inTexCoord;

// From -1 to 1 across the quad, and the metres from the camera.
out vec3 uvAndDistance;

void main() {
    uvAndDistance = vec3(2.0 * inTexCoord - 1.0, length((g_WorldViewMatrix * vec4(inPosition, 1.0)).xyz));
    gl_Position = g_WorldViewProjectionMatrix * vec4(inPosition, 1.0);
}
