// Each triangle's own normal, which agrees with the depth that the filters read beside it.

in vec3 inView;

out vec4 outFragColor;

#ifdef INSTANCING
uniform sampler2D m_ColorMap;
uniform float m_AlphaDiscardThreshold;
in vec2 texCoord;
#endif

void main() {
    vec3 normal = normalize(cross(dFdx(inView), dFdy(inView)));
#ifdef INSTANCING
    if (texture(m_ColorMap, texCoord).a < m_AlphaDiscardThreshold) {
        discard;
    }
#endif
    outFragColor = vec4(0.5 + 0.5 * vec3(normal.xy, -normal.z), 1.0);
}
