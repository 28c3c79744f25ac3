#import "Terralane/Shaders/Surface.glsllib"

uniform float m_Extent;

// TerrainQuad's coordinates: 0..1 from west to east, and from south to north.
in vec2 inTexCoord;

// Metres in the terrain's own axes, so textures move with it.
out vec3 land;

#ifdef VERGE
in vec2 inTexCoord2;
out float offset;
#endif

void main() {
    placeVertex();
    land = vec3((inTexCoord.x - 0.5) * m_Extent, inPosition.y, (0.5 - inTexCoord.y) * m_Extent);
#ifdef VERGE
    offset = inTexCoord2.x;
#endif
}
