package org.kartotek.api.route;

import jakarta.ws.rs.core.Response;
import org.kartotek.common.paging.Page;

/** A page of a list, or the whole list as a file. A route that returns one takes {@code limit}, {@code cursor} and {@code format}. */
public final class ListAnswer<T> extends Answer<Page<T>> {
    ListAnswer(Response response) {
        super(response);
    }
}
