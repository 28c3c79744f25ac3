package org.terralane.app.demo;

/** The parts of the demo that its panels show and control. */
record DemoContext(
    SceneEditor editing,
    DrivingSimulation driving,
    CameraRig cameraRig,
    CameraDisplay screen,
    RecordingControl filming,
    FileActions filing,
    StatusLine notices) {}
