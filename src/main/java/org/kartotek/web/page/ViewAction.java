package org.kartotek.web.page;

import java.lang.annotation.ElementType;
import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
/** Marks the method that loads a page. A refusal becomes the "not found" or "not allowed" page. */
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target({ElementType.METHOD, ElementType.TYPE})
public @interface ViewAction {}
