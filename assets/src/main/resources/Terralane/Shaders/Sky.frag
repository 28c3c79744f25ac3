#import "Terralane/Shaders/FragmentOutput.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"

uniform sampler2D m_Mottle;

in vec3 ray;

// The sine of the sun's radius. It is drawn a little large, as a lens shows it.
const float SUN_RADIUS = 0.007;
// Bends the cloud layer down to the horizon, as the earth's curve does.
const float CLOUD_CURVE = 0.13;
// The layer's scale, in tiles for each cloud height.
const float CLOUD_SCALE = 0.055;
// Metres of haze that lie over the land.
const float HAZE_HEIGHT = 220.0;
const vec3 CLOUD_SHADE = vec3(0.5, 0.56, 0.67);
const vec3 CLOUD_LIT = vec3(1.15, 1.13, 1.1);

// The cloud's thickness, in standard deviations from the mean.
float cloudAt(vec2 cloudUv) {
    float broad = texture(m_Mottle, cloudUv + vec2(0.31, 0.17)).r - 0.5;
    float fine = texture(m_Mottle, 5.3 * cloudUv).g - 0.5;
    return 6.0 * broad + 1.9 * fine;
}

void main() {
    vec3 direction = normalize(ray);
    float elevation = max(direction.y, 0.0);
    vec3 color = clearSky(direction, elevation);
    float fromSun = distance(direction, TOWARD_SUN) / SUN_RADIUS;
    color += SUN_LIGHT * 2.5 / (1.0 + fromSun * fromSun * 0.25) * smoothstep(0.0, 0.01, elevation);

    vec2 cloudUv = CLOUD_SCALE * direction.xz / (elevation + CLOUD_CURVE);
    float threshold = mix(2.0, -2.6, CLOUDS);
    float thickness = cloudAt(cloudUv) - threshold;
    float cover = smoothstep(-0.1, 1.3, thickness) * smoothstep(0.0, 0.05, CLOUDS);
    vec3 cloud = mix(CLOUD_LIT * (0.5 + 0.5 * SUN_LIGHT), CLOUD_SHADE, smoothstep(0.5, 2.8, thickness));
    // An overcast sky is grey, and darker where it is thick.
    cloud = mix(cloud, ZENITH / BRIGHTNESS * (1.45 - 0.2 * thickness + 0.008 * thickness * thickness), OVERCAST);
    color = mix(color, cloud * BRIGHTNESS, 0.92 * cover * smoothstep(0.0, 0.16, elevation));

    float transmittance = exp(-EXTINCTION * HAZE_HEIGHT / (VISIBILITY * (elevation + 0.001)));
    color = mix(clearSky(direction, 0.0), color, transmittance);

    // Dithering by interleaved gradient noise, of under one 8-bit step, prevents banding.
    float dither = fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
    writeOutputs(vec4(color * (0.994 + 0.012 * dither), 0.0), vec3(CLASS_SKY, 0.0, 0.0), 0.0, 0.0);
}
