// This output stands in for gl_FragColor.
out vec4 color;

void main() {
    if (mod(gl_FragCoord.x, 8.0) < 4.0) {
        discard;
    }
    color = vec4(1.0);
}
