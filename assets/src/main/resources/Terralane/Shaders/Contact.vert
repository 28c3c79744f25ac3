#define CAMERA_RELATIVE
#import "Terralane/Shaders/VertexTransform.glsllib"

in vec2 inTexCoord;

// From -1 to 1 across the quad, and the metres from the camera.
out vec3 uvAndDistance;

void main() {
    transformVertex();
    uvAndDistance = vec3(2.0 * inTexCoord - 1.0, length(fromCamera.xyz));
}
