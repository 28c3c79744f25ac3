package org.terralane.app.demo;

/** The parts of the demo that its panels show and control. */
record DemoContext(
    SceneEditor editor,
    DrivingSimulation simulation,
    CameraRig cameraRig,
    BrushControl brushes,
    CameraDisplay display,
    RecordingControl recording,
    FileActions files,
    StatusLine statusLine) {}
