package org.terralane.app.demo;

import com.jme3.input.event.InputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.simsilica.lemur.event.DefaultRawInputListener;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the mouse's events until the next frame. It listens before the panels do, since they
 * consume the end of a drag that began on the land.
 */
final class MouseQueue extends DefaultRawInputListener {
  private final List<InputEvent> events = new ArrayList<>();

  @Override
  public void onMouseMotionEvent(MouseMotionEvent event) {
    events.add(event);
  }

  @Override
  public void onMouseButtonEvent(MouseButtonEvent event) {
    events.add(event);
  }

  /** Returns the events since the last call, in order. */
  List<InputEvent> take() {
    List<InputEvent> taken = List.copyOf(events);
    events.clear();
    return taken;
  }
}
