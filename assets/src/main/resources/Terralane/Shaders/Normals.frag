// Flat face normals, which agree with the depth that the filters read beside them.

in vec3 viewPos;

out vec4 outFragColor;

#ifdef INSTANCING
uniform sampler2D m_ColorMap;
uniform float m_AlphaDiscardThreshold;
in vec2 texCoord;
#endif

void main() {
    vec3 normal = normalize(cross(dFdx(viewPos), dFdy(viewPos)));
#ifdef INSTANCING
    if (texture(m_ColorMap, texCoord).a < m_AlphaDiscardThreshold) {
        discard;
    }
#endif
    outFragColor = vec4(0.5 + 0.5 * vec3(normal.xy, -normal.z), 1.0);
}
