package org.terralane.scene.internal.codec;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.Specs;
import org.terralane.world.FileSource;

/** An elevation file, whose {@code path} may be a list of tiles. */
record FileSourceCodec() implements SectionCodec {
  private static final String PATH = "path";
  private static final RecordCodec FIRST = new RecordCodec(FileSource.class);

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    List<Path> more = section.takeFilesAfterFirst(PATH);
    return Specs.with((FileSource) FIRST.read(section, fallback, scope), "more", more);
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    Map<String, Object> section = FIRST.write(value, context);
    List<Path> files = ((FileSource) value).tiles();
    if (files.size() > 1) {
      section.put(PATH, files.stream().map(context.paths()).toList());
    }
    return section;
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    Map<String, Object> schema = FIRST.schema(fallback, schemas);
    Map<String, Object> path =
        Schemas.asMap(Objects.requireNonNull(Schemas.properties(schema).get(PATH)));
    path.remove("type");
    Map<String, Object> file = Json.object("type", "string", Schemas.FILE, true);
    path.putAll(Schemas.anyOf(List.of(file, Schemas.list(file))));
    return schema;
  }
}
