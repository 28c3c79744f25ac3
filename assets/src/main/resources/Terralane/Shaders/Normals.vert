#import "Common/ShaderLib/Instancing.glsllib"
#import "Terralane/Shaders/CameraPosition.glsllib"

// The normal pre-pass of the engine's SSAO and cartoon filters.

in vec3 inPosition;

out vec3 viewPos;

#ifdef INSTANCING
in vec2 inTexCoord;
out vec2 texCoord;
#endif

void main() {
#ifdef INSTANCING
    // Instances are in world space, so the camera is subtracted before the small vector is added.
    vec3 foot = TransformWorld(vec4(0.0, 0.0, 0.0, 1.0)).xyz - g_CameraPosition;
    viewPos = mat3(g_ViewMatrix) * (foot + TransformWorld(vec4(inPosition, 0.0)).xyz);
    gl_Position = g_ProjectionMatrix * vec4(viewPos, 1.0);
    texCoord = inTexCoord;
#else
    viewPos = TransformWorldView(vec4(inPosition, 1.0)).xyz;
    gl_Position = TransformWorldViewProjection(vec4(inPosition, 1.0));
#endif
}
