package org.kartotek.launcher;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.SocketAddress;
import java.nio.channels.ServerSocketChannel;

/**
 * Hands a socket to Payara through its private members, since it has no setting to open its port late or to use a given
 * socket.
 */
final class PayaraListener {
    private PayaraListener() {}

    /** Makes the running listener serve this socket, and closes the one that it had. */
    static void moveTo(ServerSocketChannel socket) throws ReflectiveOperationException {
        Object service = service("com.sun.enterprise.v3.services.impl.GrizzlyService");
        Object proxy = privateMethod(service, "getNetworkProxy", String.class).invoke(service, "http-listener");
        Object transport = call(call(proxy, "getUnderlyingListener"), "getTransport");
        Field bindingHandler = transport.getClass().getDeclaredField("bindingHandler");
        bindingHandler.setAccessible(true);
        Object binder = bindingHandler.get(transport);

        transport.getClass().getMethod("unbindAll").invoke(transport);
        // With no address, the socket is taken as it is.
        privateMethod(binder, "bindToChannelAndAddress", ServerSocketChannel.class, SocketAddress.class, int.class)
                .invoke(binder, socket, null, -1);
    }

    static ClassLoader applicationClassLoader() throws ReflectiveOperationException {
        Object applications = service("org.glassfish.internal.data.ApplicationRegistry");
        Object application =
                applications.getClass().getMethod("get", String.class).invoke(applications, "ROOT");
        return (ClassLoader) call(application, "getAppClassLoader");
    }

    private static Object service(String type) throws ReflectiveOperationException {
        return Class.forName("org.glassfish.internal.api.Globals")
                .getMethod("get", Class.class)
                .invoke(null, Class.forName(type));
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }

    private static Method privateMethod(Object target, String name, Class<?>... parameters)
            throws NoSuchMethodException {
        Method method = target.getClass().getDeclaredMethod(name, parameters);
        method.setAccessible(true);
        return method;
    }
}
