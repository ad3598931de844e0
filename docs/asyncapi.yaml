asyncapi: 3.0.0
info:
  title: Navgate
  version: 1.0.0
  description: >-
    The MQTT topics of a gateway, from the gateway's side. The first level is its prefix setting.
    Units are degrees, metres and seconds, in WGS-84 and UTC. What is unknown is left out.
defaultContentType: application/json

servers:
  broker:
    host: localhost:1883
    protocol: mqtt
    protocolVersion: 3.1.1

channels:
  status:
    address: navgate/{gateway}/status
    description: The gateway's health, and its last will.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
    messages:
      status:
        payload: {$ref: '#/components/schemas/status'}
  gatewayEvent:
    address: navgate/{gateway}/event
    description: An event that concerns the gateway as a whole.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
    messages:
      gatewayEvent:
        payload: {$ref: '#/components/schemas/event'}
  gatewayCommand:
    address: navgate/{gateway}/cmd
    description: A request to the gateway itself.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
    messages:
      gatewayCommand:
        payload: {$ref: '#/components/schemas/request'}
  gatewayReply:
    address: navgate/{gateway}/reply
    description: The answer to a request to the gateway.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
    messages:
      gatewayReply:
        payload: {$ref: '#/components/schemas/reply'}
  plugins:
    address: navgate/{gateway}/plugins
    description: The inventory of plugins.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
    messages:
      plugins:
        payload: {$ref: '#/components/schemas/plugins'}
  pluginChunk:
    address: navgate/{gateway}/plugins/chunk
    description: 32 bytes of SHA-256, a 4-byte big-endian offset, and up to 64 KiB of a jar.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
    messages:
      pluginChunk:
        contentType: application/octet-stream
        payload: {type: string, format: binary}
  pluginProgress:
    address: navgate/{gateway}/plugins/progress
    description: The answer to each chunk.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
    messages:
      pluginProgress:
        payload: {$ref: '#/components/schemas/progress'}
  state:
    address: navgate/{gateway}/{receiver}/state
    description: The link to a receiver.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      state:
        payload: {$ref: '#/components/schemas/state'}
  position:
    address: navgate/{gateway}/{receiver}/position
    description: The latest position.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      position:
        payload: {$ref: '#/components/schemas/livePosition'}
  sky:
    address: navgate/{gateway}/{receiver}/sky
    description: The satellites in view.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      sky:
        payload: {$ref: '#/components/schemas/sky'}
  hardware:
    address: navgate/{gateway}/{receiver}/hardware
    description: A receiver's health.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      hardware:
        payload: {$ref: '#/components/schemas/hardware'}
  event:
    address: navgate/{gateway}/{receiver}/event
    description: An event of one receiver.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      event:
        payload: {$ref: '#/components/schemas/event'}
  backlog:
    address: navgate/{gateway}/{receiver}/backlog
    description: Positions that could not be sent live, oldest first.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      backlog:
        payload: {$ref: '#/components/schemas/backlog'}
  history:
    address: navgate/{gateway}/{receiver}/history
    description: Positions from a receiver's own log.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      history:
        payload: {$ref: '#/components/schemas/history'}
  message:
    address: navgate/{gateway}/{receiver}/message
    description: A message that the receiver's messages setting lists.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      message:
        payload: {$ref: '#/components/schemas/message'}
  command:
    address: navgate/{gateway}/{receiver}/cmd
    description: A request to a receiver.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      command:
        payload: {$ref: '#/components/schemas/request'}
  reply:
    address: navgate/{gateway}/{receiver}/reply
    description: The answer to a request to a receiver.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      reply:
        payload: {$ref: '#/components/schemas/reply'}
  rtcm:
    address: navgate/{gateway}/{receiver}/rtcm
    description: RTCM corrections for a receiver.
    parameters:
      gateway: {$ref: '#/components/parameters/gateway'}
      receiver: {$ref: '#/components/parameters/receiver'}
    messages:
      rtcm:
        contentType: application/octet-stream
        payload: {type: string, format: binary}

operations:
  sendStatus:
    action: send
    channel: {$ref: '#/channels/status'}
    bindings: {mqtt: {qos: 1, retain: true}}
  sendGatewayEvent:
    action: send
    channel: {$ref: '#/channels/gatewayEvent'}
    bindings: {mqtt: {qos: 1, retain: false}}
  receiveGatewayCommand:
    action: receive
    channel: {$ref: '#/channels/gatewayCommand'}
    bindings: {mqtt: {qos: 1, retain: false}}
  sendGatewayReply:
    action: send
    channel: {$ref: '#/channels/gatewayReply'}
    bindings: {mqtt: {qos: 1, retain: false}}
  sendPlugins:
    action: send
    channel: {$ref: '#/channels/plugins'}
    bindings: {mqtt: {qos: 1, retain: true}}
  receivePluginChunk:
    action: receive
    channel: {$ref: '#/channels/pluginChunk'}
    bindings: {mqtt: {qos: 1, retain: false}}
  sendPluginProgress:
    action: send
    channel: {$ref: '#/channels/pluginProgress'}
    bindings: {mqtt: {qos: 1, retain: false}}
  sendState:
    action: send
    channel: {$ref: '#/channels/state'}
    bindings: {mqtt: {qos: 1, retain: true}}
  sendPosition:
    action: send
    channel: {$ref: '#/channels/position'}
    bindings: {mqtt: {qos: 1, retain: true}}
  sendSky:
    action: send
    channel: {$ref: '#/channels/sky'}
    bindings: {mqtt: {qos: 1, retain: true}}
  sendHardware:
    action: send
    channel: {$ref: '#/channels/hardware'}
    bindings: {mqtt: {qos: 1, retain: true}}
  sendEvent:
    action: send
    channel: {$ref: '#/channels/event'}
    bindings: {mqtt: {qos: 1, retain: false}}
  sendBacklog:
    action: send
    channel: {$ref: '#/channels/backlog'}
    bindings: {mqtt: {qos: 1, retain: false}}
  sendHistory:
    action: send
    channel: {$ref: '#/channels/history'}
    bindings: {mqtt: {qos: 1, retain: false}}
  sendMessage:
    action: send
    channel: {$ref: '#/channels/message'}
    bindings: {mqtt: {qos: 1, retain: false}}
  receiveCommand:
    action: receive
    channel: {$ref: '#/channels/command'}
    bindings: {mqtt: {qos: 1, retain: false}}
  sendReply:
    action: send
    channel: {$ref: '#/channels/reply'}
    bindings: {mqtt: {qos: 1, retain: false}}
  receiveRtcm:
    action: receive
    channel: {$ref: '#/channels/rtcm'}
    bindings: {mqtt: {qos: 1, retain: false}}

components:
  parameters:
    gateway: {description: The gateway's ID.}
    receiver: {description: The receiver's name.}

  schemas:
    text: {type: string}
    count: {type: integer, minimum: 0}
    dop: {type: number, minimum: 0.01, maximum: 1000}
    boot: {type: string, pattern: '^[0-9a-f]{12}$', description: New with each start of publishing.}
    time:
      type: string
      description: UTC. A leap second is second 60.
      pattern: '^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$'
    timeOfDay:
      type: string
      description: In place of time while the date is unknown.
      pattern: '^\d\d:\d\d:\d\d\.\d{3}$'
    requestId: {type: [string, integer], minLength: 1, maxLength: 128}
    outcome: {enum: [confirmed, sent, rejected, timeout, invalid, unsupported, denied]}

    status:
      type: object
      additionalProperties: false
      required: [online]
      properties:
        online: {type: boolean}
        version: {$ref: '#/components/schemas/text'}
        boot: {$ref: '#/components/schemas/boot'}
        uptime: {$ref: '#/components/schemas/count'}
        outbox: {$ref: '#/components/schemas/count'}
        outboxAge: {$ref: '#/components/schemas/count'}
        outboxError: {$ref: '#/components/schemas/text'}
        drops: {$ref: '#/components/schemas/count'}
        clockSkew: {type: number, description: How far the host is ahead of GPS.}
      if: {properties: {online: {const: true}}}
      then: {required: [version, boot, uptime, outbox, drops]}

    state:
      type: object
      additionalProperties: false
      required: [type, link, port]
      properties:
        type: {const: state}
        link: {enum: [absent, error, probing, locked, silent]}
        port: {$ref: '#/components/schemas/text'}
        protocol: {$ref: '#/components/schemas/text'}
        dialect: {$ref: '#/components/schemas/text'}
        baud: {type: integer, minimum: 1}
        framing: {$ref: '#/components/schemas/text'}
        asleep: {const: true}
        profile: {enum: [pending, applied, failed, overridden]}
        profileError: {$ref: '#/components/schemas/text'}
        reason: {$ref: '#/components/schemas/text'}
        counters:
          type: object
          additionalProperties: false
          required: [frames, unknown, damaged, skippedBytes, pluginFailures]
          properties:
            frames: {$ref: '#/components/schemas/count'}
            unknown: {$ref: '#/components/schemas/count'}
            damaged: {$ref: '#/components/schemas/count'}
            skippedBytes: {$ref: '#/components/schemas/count'}
            pluginFailures: {$ref: '#/components/schemas/count'}

    position:
      type: object
      additionalProperties: false
      required: [type, mode, protocol]
      properties:
        type: {const: position}
        mode: {enum: [1, 2, 3], description: 1 is no fix.}
        time: {$ref: '#/components/schemas/time'}
        timeOfDay: {$ref: '#/components/schemas/timeOfDay'}
        timeCorrected: {const: true, description: The date was moved by a multiple of 1024 weeks.}
        lat: {type: number, minimum: -90, maximum: 90}
        lon: {type: number, minimum: -180, maximum: 180}
        altHAE: {type: number, description: Above the ellipsoid.}
        altMSL: {type: number, description: Above mean sea level.}
        speed: {type: number, minimum: 0, description: Over the ground.}
        track: {type: number, minimum: 0, maximum: 360, description: From true north.}
        climb: {type: number}
        eph: {type: number, minimum: 0}
        epv: {type: number, minimum: 0}
        hdop: {$ref: '#/components/schemas/dop'}
        satsUsed: {type: integer, minimum: 0, maximum: 255}
        quality: {enum: [gps, dgps, pps, rtkFixed, rtkFloat, deadReckoning, manual, simulated]}
        datum: {type: string, description: A local datum whose shift to WGS-84 is unknown.}
        protocol: {$ref: '#/components/schemas/text'}
        boot: {$ref: '#/components/schemas/boot'}
        seq: {type: integer, minimum: 1}
      not: {required: [time, timeOfDay]}
      if: {properties: {mode: {const: 1}}}
      then:
        propertyNames:
          enum: [type, mode, time, timeOfDay, timeCorrected, satsUsed, protocol, boot, seq]
      else: {required: [lat, lon]}

    livePosition:
      description: Its boot and seq identify it, since it may arrive more than once.
      allOf:
        - {$ref: '#/components/schemas/position'}
        - required: [boot, seq]

    backlog:
      type: array
      minItems: 1
      items: {$ref: '#/components/schemas/livePosition'}

    history:
      type: array
      maxItems: 500
      items: {$ref: '#/components/schemas/position'}

    sky:
      type: object
      additionalProperties: false
      required: [type, satellites]
      properties:
        type: {const: sky}
        time: {$ref: '#/components/schemas/time'}
        timeOfDay: {$ref: '#/components/schemas/timeOfDay'}
        gdop: {$ref: '#/components/schemas/dop'}
        pdop: {$ref: '#/components/schemas/dop'}
        hdop: {$ref: '#/components/schemas/dop'}
        vdop: {$ref: '#/components/schemas/dop'}
        tdop: {$ref: '#/components/schemas/dop'}
        satellites:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [prn, used]
            properties:
              prn: {type: integer}
              system: {enum: [GPS, SBAS, GLONASS, Galileo, BeiDou, QZSS, NavIC]}
              az: {type: number, minimum: 0, maximum: 360}
              el: {type: number, minimum: -90, maximum: 90}
              cn0: {type: number, minimum: 0, description: In dB-Hz.}
              used: {type: boolean}

    hardware:
      type: object
      description: A plugin may add facts of its own.
      required: [type]
      properties:
        type: {const: hardware}
        antenna: {enum: [ok, open, short, 'off', passive]}
        agc: {type: integer, minimum: 0, maximum: 63}
        antennaType: {enum: [active, passive]}
        firmware: {$ref: '#/components/schemas/text'}
        firmwareDate: {$ref: '#/components/schemas/text'}
        clockDrift: {type: number, description: In parts per million.}
        cpuLoad: {type: number, description: In percent.}
        selfTest: {type: object, additionalProperties: {type: boolean}}
        eepromOk: {type: boolean}
        dgps: {type: object}

    event:
      type: object
      description: >-
        The events below are closed. receiverError, outboxDamaged, outboxFailed and the events
        that a plugin adds have details of their own.
      required: [type, event]
      properties:
        type: {const: event}
        event: {$ref: '#/components/schemas/text'}
        time: {$ref: '#/components/schemas/time'}
        timeOfDay: {$ref: '#/components/schemas/timeOfDay'}
      allOf:
        - if: {properties: {event: {enum: [fixLost, fixRegained]}}}
          then:
            propertyNames: {enum: [type, event, time, timeOfDay]}
        - if: {properties: {event: {enum: [antennaFault]}}}
          then:
            propertyNames: {enum: [type, event, time, timeOfDay, antenna]}
            required: [antenna]
            properties:
              antenna: {enum: [open, short]}
        - if: {properties: {event: {enum: [antennaRecovered]}}}
          then:
            propertyNames: {enum: [type, event, time, timeOfDay, antenna]}
            required: [antenna]
            properties:
              antenna: {enum: [ok, passive]}
        - if: {properties: {event: {enum: [command]}}}
          then:
            propertyNames: {enum: [type, event, time, timeOfDay, id, command, status, error]}
            required: [status]
            properties:
              id: {$ref: '#/components/schemas/requestId'}
              command: {$ref: '#/components/schemas/text'}
              status: {$ref: '#/components/schemas/outcome'}
              error: {$ref: '#/components/schemas/text'}
        - if: {properties: {event: {enum: [correctionsDropped, pluginRejected]}}}
          then:
            propertyNames: {enum: [type, event, time, timeOfDay, reason]}
            required: [reason]
            properties:
              reason: {$ref: '#/components/schemas/text'}
        - if: {properties: {event: {enum: [pluginFailure]}}}
          then:
            propertyNames: {enum: [type, event, time, timeOfDay, protocol, error]}
            required: [protocol, error]
            properties:
              protocol: {$ref: '#/components/schemas/text'}
              error: {$ref: '#/components/schemas/text'}
        - if: {properties: {event: {enum: [pluginInstalled, pluginRemoved, pluginRolledBack]}}}
          then:
            propertyNames: {enum: [type, event, time, timeOfDay, name, version]}
            required: [name, version]
            properties:
              name: {$ref: '#/components/schemas/text'}
              version: {$ref: '#/components/schemas/text'}

    message:
      type: object
      additionalProperties: false
      required: [type, protocol, id, name, fields]
      properties:
        type: {const: message}
        protocol: {$ref: '#/components/schemas/text'}
        id: {$ref: '#/components/schemas/text'}
        name: {$ref: '#/components/schemas/text'}
        fields: {type: object, description: As the command navgate messages lists them.}
        derived: {type: object}
        wire: {type: object}

    request:
      type: object
      additionalProperties: false
      required: [id, command]
      properties:
        id: {$ref: '#/components/schemas/requestId'}
        command: {type: string, pattern: '^\w{1,128}$'}
        args: {type: object, description: As listCommands describes them.}
        expires: {type: [string, number], description: An ISO time or Unix seconds.}

    reply:
      type: object
      description: It lacks an id only if none could be read from the request.
      additionalProperties: false
      required: [status]
      properties:
        id: {$ref: '#/components/schemas/requestId'}
        status: {$ref: '#/components/schemas/outcome'}
        result: {type: object}
        error: {$ref: '#/components/schemas/text'}

    plugins:
      type: object
      additionalProperties: false
      required: [plugins]
      properties:
        plugins:
          type: array
          items:
            type: object
            additionalProperties: false
            required: [name, version, source, state]
            properties:
              name: {$ref: '#/components/schemas/text'}
              version: {$ref: '#/components/schemas/text'}
              source: {enum: [shipped, pushed, deploy]}
              state: {enum: [active, removed, failed]}
              previous: {$ref: '#/components/schemas/text'}

    progress:
      type: object
      additionalProperties: false
      properties:
        sha256: {type: string, pattern: '^[0-9a-f]{64}$'}
        received: {$ref: '#/components/schemas/count'}
        error: {$ref: '#/components/schemas/text'}
      oneOf:
        - required: [sha256, received]
        - required: [error]
