package org.kartotek.browser;

import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Portal;
import org.kartotek.support.Slow;

@Slow
@ExtendWith({Firefox.class, Portal.class})
class FirefoxIT extends MainFlows {}
