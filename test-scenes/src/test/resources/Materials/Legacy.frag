void main(void) {
    if (mod(gl_FragCoord.x, 8.0) < 4.0) {
        discard;
    }
    gl_FragColor = vec4(1.0);
}
