package org.kartotek.support;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Tests that mostly wait for servers of their own. They run one at a time, beside those of the shared server. */
@Retention(RetentionPolicy.RUNTIME)
@Slow
@Tag("own-servers")
@ExtendWith(Jar.LogFolders.class)
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock("own servers")
@Timeout(value = 8, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public @interface OwnServers {}
