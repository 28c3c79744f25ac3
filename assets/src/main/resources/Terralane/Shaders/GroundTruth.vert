// Appended to a game's vertex shader, whose main function is renamed.
flat out int terralaneInstance;

void main() {
    terralaneMain();
    terralaneInstance = gl_InstanceID;
}
