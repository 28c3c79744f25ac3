// A corner of the screen, in clip space.
in vec3 inPosition;

void main() {
    gl_Position = vec4(inPosition.xy, 0.0, 1.0);
}
