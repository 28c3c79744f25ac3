package org.terralane.scene.internal.codec;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.text.Json;
import org.terralane.world.CenterLine;

/** A road's center line: the built-in circuit, or a file with the keys that say how to read it. */
record CenterLineCodec() implements SectionCodec {
  private static final String CENTERLINE = "centerline";
  private static final String SATORY = "satory";
  private static final RecordCodec FILE = new RecordCodec(CenterLine.InFile.class);

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    section.shorthand(CENTERLINE);
    boolean builtIn = !section.isGiven(CENTERLINE) || section.is(CENTERLINE, SATORY);
    if (builtIn) {
      section.skip(CENTERLINE);
    }
    CenterLine.InFile file = (CenterLine.InFile) FILE.read(section, null, scope);
    if (builtIn && file.closure() == CenterLine.Closure.OPEN) {
      throw new BadSettingException("closed", "cannot be false for satory, which is a circuit");
    }
    return builtIn ? CenterLine.SATORY : file;
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    return value instanceof CenterLine.InFile
        ? FILE.write(value, context)
        : Json.object(CENTERLINE, SATORY);
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    return FILE.schema(Defaults.of(FILE.type()), schemas);
  }
}
