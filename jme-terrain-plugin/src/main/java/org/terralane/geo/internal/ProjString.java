package org.terralane.geo.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.terralane.check.internal.Require;

/** Writes the PROJ string of a projection that a file gives by its parameters. */
public final class ProjString {
  private ProjString() {}

  /**
   * Returns it; a UTM zone of WGS 84 gets its EPSG code.
   *
   * @param parameters by PROJ's names, in degrees and metres
   * @param metresPerUnit that of the coordinates
   */
  public static String of(
      String method, Map<String, Double> parameters, String datum, double metresPerUnit) {
    Map<String, Double> values = new TreeMap<>(parameters);
    double zone = (values.getOrDefault("lon_0", 0.0) + 183) / 6;
    double northing = values.getOrDefault("y_0", 0.0);
    if (method.equals("tmerc")
        && datum.equals(Datums.parameters(Crs.WGS84))
        && metresPerUnit == 1
        && zone == Math.rint(zone)
        && zone >= 1
        && zone <= 60
        && values.getOrDefault("k_0", 1.0) == 0.9996
        && values.getOrDefault("lat_0", 0.0) == 0
        && values.getOrDefault("x_0", 0.0) == 500_000
        && (northing == 0 || northing == 1e7)) {
      return "EPSG:" + ((northing == 0 ? 32_600 : 32_700) + (int) zone);
    }
    if (method.equals("lcc")) {
      values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
    }
    if (method.equals("merc") && values.containsKey("lat_1")) {
      values.put("lat_ts", values.remove("lat_1"));
    }
    return "+proj="
        + method
        + values.entrySet().stream()
            .map(entry -> " +" + entry.getKey() + "=" + Require.plain(entry.getValue()))
            .collect(Collectors.joining())
        + " "
        + datum
        + " +to_meter="
        + Require.plain(metresPerUnit);
  }

  /** Returns a projected system with its coordinates in another unit. */
  public static String inUnit(Crs crs, double metresPerUnit) {
    return crs.proj().replaceAll("\\s*\\+(units|to_meter)=\\S+", "")
        + " +to_meter="
        + Require.plain(metresPerUnit);
  }
}
