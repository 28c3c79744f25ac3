uniform mat4 g_ViewMatrix;
uniform mat4 g_ProjectionMatrix;

// A corner of the screen, in clip space.
in vec3 inPosition;

out vec3 ray;

void main() {
    vec2 focalScale = vec2(g_ProjectionMatrix[0][0], g_ProjectionMatrix[1][1]);
    ray = vec3((inPosition.xy + g_ProjectionMatrix[2].xy) / focalScale, -1.0) * mat3(g_ViewMatrix);
    gl_Position = vec4(inPosition.xy, 0.0, 1.0);
}
