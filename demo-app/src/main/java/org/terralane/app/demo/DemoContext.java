package org.terralane.app.demo;

/** The parts of the demo that its panels show and work. */
record DemoContext(
    SceneEditor editing,
    DrivingSimulation driving,
    CameraRig viewing,
    CameraDisplay screen,
    RecordingControl filming,
    FileActions filing,
    StatusLine notices) {}
