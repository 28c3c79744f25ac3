package org.terralane.spec.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The components and keys of one spec record, read from its annotations once. */
public final class SpecType {
  private static final ClassValue<SpecType> TYPES =
      new ClassValue<>() {
        @Override
        protected SpecType computeValue(Class<?> type) {
          return new SpecType(type);
        }
      };

  private final Class<?> type;
  private final List<Component> components;
  private final Constructor<?> constructor;

  /**
   * One record component. It is a key, or inline, or left to the codec of its record.
   *
   * @param index its place among the constructor's parameters
   */
  public record Component(
      int index,
      RecordComponent reflected,
      boolean nullable,
      @Nullable DeclaredKey key,
      @Nullable Inline inline) {
    /** Returns its name in Java. */
    public String name() {
      return reflected.getName();
    }

    /** Returns its value in a spec. */
    public @Nullable Object valueIn(Object spec) {
      try {
        return reflected.getAccessor().invoke(spec);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot read " + reflected, e);
      }
    }
  }

  private SpecType(Class<?> type) {
    this.type = type;
    RecordComponent[] parts = type.getRecordComponents();
    components = IntStream.range(0, parts.length).mapToObj(i -> component(i, parts[i])).toList();
    try {
      constructor =
          type.getDeclaredConstructor(
              Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("every record has a canonical constructor", e);
    }
  }

  private static Component component(int index, RecordComponent part) {
    Key key = part.getAnnotation(Key.class);
    return new Component(
        index,
        part,
        part.getAnnotatedType().isAnnotationPresent(Nullable.class),
        key == null
            ? null
            : new DeclaredKey(
                part.getName(),
                part.getType(),
                part.getGenericType(),
                key,
                part.getAnnotation(EditorRow.class)),
        part.getAnnotation(Inline.class));
  }

  /** Returns the description of a record class. */
  public static SpecType of(Class<?> record) {
    return TYPES.get(record);
  }

  /** Tells whether a class is a record that declares keys. */
  public static boolean isSpec(Class<?> type) {
    return type.isRecord() && of(type).components.stream().anyMatch(part -> part.key() != null);
  }

  /** Returns the components in the order of the constructor. */
  public List<Component> components() {
    return components;
  }

  /** Returns the components in the order of a written scene. */
  public List<Component> inSceneOrder() {
    List<Component> ordered = new ArrayList<>(components);
    for (Component part : components) {
      if (part.key() != null && !part.key().declaration().after().isEmpty()) {
        ordered.remove(part);
        ordered.add(ordered.indexOf(named(part.key().declaration().after())) + 1, part);
      }
    }
    return ordered;
  }

  /** Returns a component by its name in Java. */
  public Component named(String name) {
    return components.stream()
        .filter(part -> part.name().equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException(type + " has no component " + name));
  }

  /** Returns a key by its name in a scene. One that is no component counts as a number. */
  public DeclaredKey key(String name) {
    return Stream.concat(
            components.stream().flatMap(part -> Stream.ofNullable(part.key())),
            Stream.of(type.getAnnotationsByType(Key.class))
                .map(key -> new DeclaredKey(key.name(), double.class, double.class, key, null)))
        .filter(key -> key.name().equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException(type + " has no key " + name));
  }

  /** Makes a record of its components' values, and checks them all. */
  public Object create(List<? extends @Nullable Object> values) {
    try {
      Object spec = constructor.newInstance(values.toArray());
      check(values);
      return spec;
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make a " + type, e);
    }
  }

  /** Checks the values of the first components against their ranges and their nullness. */
  void check(List<? extends @Nullable Object> values) {
    for (int i = 0; i < values.size(); i++) {
      Component part = components.get(i);
      if (!part.nullable()) {
        Objects.requireNonNull(values.get(i), part.name());
      }
      if (part.key() != null && !part.key().declaration().dependent()) {
        part.key().check(values.get(i));
      }
    }
  }
}
