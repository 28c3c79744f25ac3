#define CAMERA_RELATIVE
#import "Terralane/Shaders/VertexTransform.glsllib"

// Metres east and south, in the terrain's local space or from a page's corner.
out vec2 terrainPos;

// Four steps of a 24-bit depth buffer, which lets far water win over a shallow bed. Near water keeps
// its depth, for the engine's shadow pass.
const float DEPTH_BIAS = 8.0 / 16777216.0;

void main() {
    transformVertex();
    gl_Position.z -= DEPTH_BIAS * gl_Position.w * smoothstep(200.0, 600.0, length(fromCamera.xyz));
    terrainPos = inPosition.xz;
}
