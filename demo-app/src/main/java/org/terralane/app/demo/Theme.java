package org.terralane.app.demo;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapFont;
import com.jme3.input.KeyInput;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Command;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.RangedValueModel;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.component.SpringGridLayout;
import com.simsilica.lemur.component.TbtQuadBackgroundComponent;
import com.simsilica.lemur.event.ConsumingMouseListener;
import com.simsilica.lemur.event.CursorButtonEvent;
import com.simsilica.lemur.event.CursorEventControl;
import com.simsilica.lemur.event.DefaultCursorListener;
import com.simsilica.lemur.event.KeyAction;
import com.simsilica.lemur.event.MouseEventControl;
import com.simsilica.lemur.style.Attributes;
import com.simsilica.lemur.style.Styles;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one style of the interface, at the scale of a window, and the widgets that are made in it.
 * Sizes are given as for 1280 by 720.
 */
final class Theme {
  static final int ACCENT = 0xF2B134;
  static final int TEXT = 0xF0F2F5;
  static final int SECONDARY_TEXT = 0xA3ACB8;
  static final int ERROR = 0xFF8A7A;
  static final int BACKGROUND = 0x0E1116;
  private static final int PANEL = 0x171B22;
  private static final int BUTTON = 0x2D343F;

  private final float scale;
  private final String style;
  private final BitmapFont largeFont;
  private final Texture2D rounded;
  private final int cornerRadius;

  Theme(int width, int height, AssetManager assets) {
    scale = Math.max(0.6f, Math.min(width / 1280f, height / 720f));
    style = "terralane " + width + "x" + height;
    BitmapFont font = FontAtlas.of("Regular", px(16), assets);
    largeFont = FontAtlas.of("Medium", px(46), assets);
    cornerRadius = px(6);
    rounded = rounded(cornerRadius);
    Styles styles = GuiGlobals.getInstance().getStyles();
    Attributes all = styles.getSelector(style);
    all.set("font", font);
    all.set("fontSize", (float) px(16));
    all.set("color", color(TEXT, 1));
    all.set("textVAlignment", VAlignment.Center);
    Attributes button = styles.getSelector("button", style);
    button.set("highlightColor", color(ACCENT, 1));
    button.set("focusColor", color(TEXT, 1));
    button.set("shadowColor", color(0, 0));
    button.set("textHAlignment", HAlignment.Center);
    styles.getSelector("slider", "left.button", style).set("text", "-");
    styles.getSelector("slider", "right.button", style).set("text", "+");
  }

  /** Scales a length to the window's pixels. */
  int px(double length) {
    return Math.max(1, (int) Math.round(scale * length));
  }

  static ColorRGBA color(int rgb, float alpha) {
    return new ColorRGBA(
        (rgb >> 16) / 255f, ((rgb >> 8) & 0xFF) / 255f, (rgb & 0xFF) / 255f, alpha);
  }

  private static Texture2D rounded(int radius) {
    int side = 2 * radius + 2;
    ByteBuffer pixels = ByteBuffer.allocateDirect(2 * side * side);
    for (int i = 0; i < side * side; i++) {
      int row = i / side;
      double distance =
          Math.hypot(
              Math.max(0, Math.abs(i % side + 0.5 - side / 2.0) - 1),
              Math.max(0, Math.abs(row + 0.5 - side / 2.0) - 1));
      double coverage = Math.max(0, Math.min(1, radius + 0.5 - distance));
      pixels.put((byte) 0xFF).put((byte) Math.round(255 * coverage));
    }
    return new Texture2D(
        new Image(Image.Format.Luminance8Alpha8, side, side, pixels.flip(), ColorSpace.Linear));
  }

  private TbtQuadBackgroundComponent roundedBackground(
      int rgb, float alpha, double marginX, double marginY) {
    TbtQuadBackgroundComponent background =
        TbtQuadBackgroundComponent.create(
            rounded,
            1,
            cornerRadius,
            cornerRadius,
            cornerRadius + 2,
            cornerRadius + 2,
            0.1f,
            false);
    background.setColor(color(rgb, alpha));
    background.setMargin(px(marginX), px(marginY));
    return background;
  }

  /** Returns a dark panel whose children go downward, and which consumes mouse events. */
  Container panel(double margin) {
    Container panel = column();
    panel.setBackground(roundedBackground(PANEL, 0.9f, margin, margin));
    MouseEventControl.addListenersToSpatial(panel, ConsumingMouseListener.INSTANCE);
    return panel;
  }

  Container column() {
    return new Container(new SpringGridLayout(Axis.Y, Axis.X, FillMode.None, FillMode.Even), style);
  }

  /** Returns some widgets side by side, which share any room that is left. */
  Container row(Panel... widgets) {
    Container row =
        new Container(new SpringGridLayout(Axis.X, Axis.Y, FillMode.Even, FillMode.Even), style);
    Stream.of(widgets).forEach(row::addChild);
    return row;
  }

  /** Gives a widget a size. */
  <T extends Panel> T sized(T widget, double width, double height) {
    widget.setPreferredSize(new Vector3f(px(width), px(height), 1));
    return widget;
  }

  Label label(String text, int rgb) {
    Label label = new Label(escapeColorCodes(text), style);
    label.setColor(color(rgb, 1));
    return label;
  }

  /** Returns text in which the engine finds no color codes. */
  static String escapeColorCodes(String text) {
    return text.replace("\\#", "\\ #");
  }

  /** Returns text of at most so many characters, cut in the middle. */
  static String shortened(String text, int maxLength) {
    return escapeColorCodes(
        text.length() <= maxLength
            ? text
            : text.substring(0, maxLength / 2 - 2)
                + "..."
                + text.substring(text.length() - maxLength / 2 + 1));
  }

  Label largeLabel() {
    Label label = label("", TEXT);
    label.setFont(largeFont);
    label.setFontSize(px(46));
    return label;
  }

  /** Returns a button. It is named as it reads. */
  Button button(String text, Runnable action) {
    Button button = new Button(escapeColorCodes(text), style);
    button.setName(text);
    button.setInsets(new Insets3f(px(2), px(2), px(2), px(2)));
    button.setBackground(roundedBackground(BUTTON, 1, 8, 4));
    button.addClickCommands(clickCommands(action));
    return button;
  }

  @SuppressWarnings("unchecked")
  private static Command<? super Button>[] clickCommands(Runnable action) {
    Command<Button> command =
        source -> {
          GuiGlobals.getInstance().requestFocus(null);
          action.run();
        };
    return (Command<? super Button>[]) new Command<?>[] {command};
  }

  /** Colors a toggle button as on or off. */
  Button highlight(Button button, boolean on) {
    ((TbtQuadBackgroundComponent) button.getBackground()).setColor(color(on ? ACCENT : BUTTON, 1));
    button.setColor(color(on ? BACKGROUND : TEXT, 1));
    button.setHighlightColor(color(on ? BACKGROUND : ACCENT, 1));
    return button;
  }

  /** Returns a slider that also jumps to where its track is pressed. */
  Slider slider(RangedValueModel model) {
    Slider slider = new Slider(model, style);
    Stream.of(slider.getDecrementButton(), slider.getIncrementButton())
        .forEach(end -> sized(end, 16, 20).setColor(color(SECONDARY_TEXT, 1)));
    slider.getRangePanel().setBackground(new QuadBackgroundComponent(color(0x4A5361, 1)));
    slider.getRangePanel().setInsets(new Insets3f(px(12), 0, px(12), 0));
    Button thumb = sized(slider.getThumbButton(), 14, 14);
    thumb.setText("");
    thumb.setBackground(roundedBackground(ACCENT, 1, 0, 0));
    thumb.setSize(thumb.getPreferredSize());
    slider.setBackground(new QuadBackgroundComponent(color(PANEL, 0.01f)));
    CursorEventControl.addListenersToSpatial(
        slider,
        new DefaultCursorListener() {
          @Override
          public void cursorButtonEvent(
              CursorButtonEvent event, Spatial target, @Nullable Spatial capture) {
            if (event.isPressed()) {
              model.setValue(
                  slider.getValueForLocation(
                      slider.worldToLocal(new Vector3f(event.getX(), event.getY(), 0), null)));
            }
            event.setConsumed();
          }
        });
    return slider;
  }

  /** Returns a text field that acts on Enter. */
  TextField field(String text, Consumer<String> entered) {
    TextField field = new TextField(text, style);
    field.setBackground(roundedBackground(BACKGROUND, 1, 6, 4));
    field.setInsets(new Insets3f(px(2), px(2), px(2), px(2)));
    for (int key : new int[] {KeyInput.KEY_RETURN, KeyInput.KEY_NUMPADENTER}) {
      field
          .getActionMap()
          .put(
              new KeyAction(key),
              (source, action) -> {
                GuiGlobals.getInstance().requestFocus(null);
                entered.accept(field.getText());
              });
    }
    return field;
  }

  /** Returns a panel that shows a texture. */
  Panel picture(DynamicTexture texture, double width, double height) {
    Panel panel = sized(new Panel(style), width, height);
    panel.setBackground(new QuadBackgroundComponent(texture.texture()));
    return panel;
  }

  /** Returns a round marker, whose middle is its origin. */
  Node dot(int rgb, double size) {
    Panel disc = sized(new Panel(style), size, size);
    QuadBackgroundComponent face = new QuadBackgroundComponent(rounded);
    face.setColor(color(rgb, 1));
    disc.setBackground(face);
    disc.setLocalTranslation(-px(size) / 2f, px(size) / 2f, 0);
    Node dot = new Node("dot");
    dot.attachChild(disc);
    return dot;
  }
}
