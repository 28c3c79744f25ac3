package org.terralane.app.demo;

/** The parts of the demo that its panels show and work. */
record Desk(
    Editing editing,
    Driving driving,
    Viewing viewing,
    Screen screen,
    Filming filming,
    Filing filing,
    Notices notices) {}
