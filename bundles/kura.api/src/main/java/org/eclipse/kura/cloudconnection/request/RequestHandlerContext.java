package org.eclipse.kura.cloudconnection.request;

/** Navgate only receives one. */
public class RequestHandlerContext {}
