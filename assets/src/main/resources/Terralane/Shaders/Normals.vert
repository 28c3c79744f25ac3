#import "Common/ShaderLib/Instancing.glsllib"

// The normal pre-pass of the engine's SSAO and cartoon filters.

in vec3 inPosition;

out vec3 viewPos;

#ifdef INSTANCING
in vec2 inTexCoord;
out vec2 texCoord;
#endif

void main() {
    viewPos = TransformWorldView(vec4(inPosition, 1.0)).xyz;
    gl_Position = TransformWorldViewProjection(vec4(inPosition, 1.0));
#ifdef INSTANCING
    texCoord = inTexCoord;
#endif
}
