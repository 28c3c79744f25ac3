package org.terralane.headless;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.egl.EGLCapabilities;
import org.lwjgl.egl.EXTDeviceEnumeration;
import org.lwjgl.egl.EXTDeviceQuery;
import org.lwjgl.egl.EXTPlatformDevice;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;

/**
 * A context from EGL, which needs no display server: on the first GPU that gives one, or else from
 * Mesa's surfaceless platform. LWJGL's wrappers refuse the null handles that this takes, hence the
 * bare calls.
 */
record EglContext(long display, long context) implements GlContext {
  private static final int PLATFORM_SURFACELESS_MESA = 0x31DD;
  private static final int MAX_DEVICES = 32;

  private static final int[] CORE_3_3 = {
    EGL15.EGL_CONTEXT_MAJOR_VERSION,
    3,
    EGL15.EGL_CONTEXT_MINOR_VERSION,
    3,
    EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
    EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
    EGL10.EGL_NONE
  };

  /** Returns a current context, or nothing if this machine has no EGL that gives one. */
  static Optional<GlContext> open() {
    EGLCapabilities egl;
    try {
      egl = EGL.getCapabilities();
    } catch (LinkageError | IllegalStateException noLibrary) {
      return Optional.empty();
    }
    if (egl.eglGetPlatformDisplayEXT == NULL) {
      return Optional.empty();
    }
    for (long device : gpus(egl)) {
      Optional<GlContext> context = openOn(egl, EXTPlatformDevice.EGL_PLATFORM_DEVICE_EXT, device);
      if (context.isPresent()) {
        return context;
      }
    }
    return openOn(egl, PLATFORM_SURFACELESS_MESA, NULL);
  }

  private static List<Long> gpus(EGLCapabilities egl) {
    if (egl.eglQueryDevicesEXT == NULL || egl.eglQueryDeviceStringEXT == NULL) {
      return List.of();
    }
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer devices = stack.mallocPointer(MAX_DEVICES);
      IntBuffer count = stack.callocInt(1);
      EXTDeviceEnumeration.eglQueryDevicesEXT(devices, count);
      return IntStream.range(0, count.get(0))
          .mapToObj(i -> devices.get(i))
          .filter(
              device ->
                  !String.valueOf(
                          EXTDeviceQuery.eglQueryDeviceStringEXT(device, EGL10.EGL_EXTENSIONS))
                      .contains("EGL_MESA_device_software"))
          .toList();
    }
  }

  private static Optional<GlContext> openOn(EGLCapabilities egl, int platform, long device) {
    long display = JNI.callPPP(platform, device, NULL, egl.eglGetPlatformDisplayEXT);
    if (display == NULL || !EGL10.eglInitialize(display, new int[1], new int[1])) {
      return Optional.empty();
    }
    EGL12.eglBindAPI(EGL14.EGL_OPENGL_API);
    long context;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      context =
          JNI.callPPPPP(
              display, NULL, NULL, memAddress(stack.ints(CORE_3_3)), egl.eglCreateContext);
    }
    if (context == NULL || !EGL10.eglMakeCurrent(display, NULL, NULL, context)) {
      // Ending the display would end other threads' contexts too.
      if (context != NULL) {
        EGL10.eglDestroyContext(display, context);
      }
      return Optional.empty();
    }

    if (GL.getFunctionProvider() == null) {
      GL.create(EGL.getFunctionProvider());
    }
    return Optional.of(new EglContext(display, context));
  }

  /** The display is the process's, and stays open for other contexts. */
  @Override
  public void close() {
    EGL10.eglMakeCurrent(display, NULL, NULL, NULL);
    EGL10.eglDestroyContext(display, context);
  }
}
