// A model-labelled verdict on each diagnostic that the packages get. The first entry that matches applies:
// `at` matches the place, and `about` the message.
//   real     `shows` runs the package's own `source`, built without the plugin, and is true if the fault happens.
//            With `define`, the fault needs define semantics. For a group of like classes it runs one of them.
//            `without` matches imports that the program can do without; `first` is loaded first, to enter a cycle of imports.
//            With `byTsc`, tsc compiles `source`: esbuild puts the fields of a decorated class in another order.
//   false    nothing is lost in any use that the package means to have.
// A verdict on 990011 has `differs` in place of `shows`: it must give another result with the plugin than without. A false
// one has it too where only a use that the package does not mean can tell.

const throws = (run) => {
  try {
    run();
    return false;
  } catch (error) {
    return error instanceof TypeError;
  }
};

export const VERDICTS = [
  {
    at: /^rxjs\/internal\/operators\/OperatorSubscriber\.ts:52$/,
    code: 990004,
    source: "rxjs/internal/operators/OperatorSubscriber.ts",
    real: "With a closed destination, the subscriber is closed although `shouldUnsubscribe` says no, and is never finalized.",
    shows({ OperatorSubscriber }) {
      const closed = new OperatorSubscriber();
      closed.unsubscribe();
      return new OperatorSubscriber(closed, undefined, undefined, undefined, undefined, () => false).closed;
    },
  },
  {
    at: /^rxjs\/internal\/operators\/OperatorSubscriber\.ts:51$/,
    code: 990011,
    source: "rxjs/internal/operators/OperatorSubscriber.ts",
    real: "With a closed destination, `onFinalize` now runs inside the base's constructor.",
    differs({ OperatorSubscriber }) {
      const closed = new OperatorSubscriber();
      closed.unsubscribe();
      let calls = 0;
      new OperatorSubscriber(closed, undefined, undefined, undefined, () => calls++);
      return calls;
    },
  },
  {
    at: /^xterm\/vs\/base\/common\/linkedList\.ts:8$/,
    code: 990002,
    source: "xterm/vs/base/common/linkedList.ts",
    real: "The sentinel's `next` and `prev` are undefined, against their type. The list never reads them.",
    shows: ({ LinkedList }) => new LinkedList()._first.next === undefined,
  },
  {
    at: /^xterm\/vs\/base\/common\/arrays\.ts:701$/,
    code: 990003,
    source: "xterm/vs/base/common/arrays.ts",
    define: true,
    real: "The constructor throws.",
    shows: ({ ArrayQueue }) => throws(() => new ArrayQueue([])),
  },
  {
    at: /^xterm\/browser\/services\/CoreBrowserService\.ts:16$/,
    code: 990003,
    source: "xterm/browser/services/CoreBrowserService.ts",
    define: true,
    real: "The constructor throws.",
    shows({ CoreBrowserService }) {
      const window = Object.assign(new EventTarget(), { devicePixelRatio: 1, matchMedia: () => ({ addListener() {} }) });
      return throws(() => new CoreBrowserService(new EventTarget(), window, {}));
    },
  },
  { at: /^mongodb\/error\.ts:680$/, code: 990004, false: "The values are a server's reply, which has no `partialResult`." },
  {
    at: /^maplibre\/(data\/array_types\.g|util\/struct_array)\.ts:/,
    code: 990004,
    source: "maplibre/data/array_types.g.ts",
    define: true,
    real: "A new array has no views of its buffer.",
    shows: ({ PosArray }) => new PosArray().int16 === undefined,
  },
  {
    at: /^maplibre\/util\/struct_array\.ts:/,
    code: 990003,
    source: "maplibre/data/array_types.g.ts",
    define: true,
    real: "The declaration hides the size that each subclass has on its prototype, so a new array's buffer is empty.",
    shows: ({ PosArray }) => new PosArray().bytesPerElement === undefined && PosArray.prototype.bytesPerElement > 0,
  },
  {
    at: /^maplibre\/style\/style_layer\/heatmap_style_layer\.ts:25$/,
    code: 990004,
    false: "The constructor computes the ramp again.",
  },
  {
    at: /^maplibre\/style\/style_layer\/line_style_layer\.ts:42$/,
    code: 990004,
    source: "maplibre/style/style_layer/line_style_layer.ts",
    define: true,
    real: "A layer made with a gradient forgets what kind it is.",
    shows({ LineStyleLayer }) {
      const paint = { "line-gradient": ["step", ["line-progress"], "red", 0.5, "blue"] };
      return new LineStyleLayer({ id: "a", type: "line", source: "b", paint }, {}).stepInterpolant === undefined;
    },
  },
  {
    at: /^maplibre\/(ui\/(events|marker|popup|handler_manager|control\/\w+_control)|util\/evented)\.ts:/,
    code: 990004,
    source: "maplibre/util/evented.ts",
    define: true,
    real: "An event loses its type or its data.",
    shows: ({ ErrorEvent }) => new ErrorEvent(new Error("lost")).error === undefined,
  },
  {
    at: /^fabric\/canvas\/StaticCanvas\.ts:191$/,
    code: 990011,
    source: "fabric/canvas/SelectableCanvas.ts",
    first: "shapes/Object/FabricObject.ts",
    false: "The fields are internal state, which no option names.",
    differs({ SelectableCanvas }) {
      class Headless extends SelectableCanvas {
        initElements() {
          this.elements = { lower: { el: {} } };
        }
        _setDimensionsImpl() {}
      }
      return new Headless(undefined, { targets: "copied" }).targets;
    },
  },
  {
    at: /^fabric\/shapes\/Object\/Object\.ts:372$/,
    code: 990011,
    false: "The subclasses hand no options to the base, and its defaults name none of the fields.",
  },
  {
    at: /^zrender\/Element\.ts:706$/,
    code: 990011,
    source: "zrender/graphic/IncrementalDisplayable.ts",
    false: "The fields are internal state, which no option names.",
    differs: ({ default: Incremental }) => new Incremental({ notClear: false }).notClear,
  },
  {
    at: /^fabric\/(Collection|canvas\/(Selectable|Static)?Canvas|shapes\/(IText\/IText(Click)?Behavior|Text\/Text))\.ts:/,
    code: 990004,
    false: "The fields are internal state, which no option names.",
  },
  {
    at: /^x6\/graph\/(base|background|grid|mousewheel|panning)\.ts:/,
    code: 990004,
    source: "x6/graph/grid.ts",
    define: true,
    real: "A manager loses what its `init()` has set.",
    shows: ({ GridManager }) =>
      new GridManager({ on() {}, view: { grid: { style: {} } }, options: { grid: {} } }).patterns === undefined,
  },
  {
    at: /^zrender\//,
    about: /'(_\w+|notClear|path)'/,
    code: 990004,
    false: "The fields are internal state, which no option names.",
  },
  {
    at: /^zrender\/(Element|graphic\/(shape\/\w+|Displayable|Image|Path|TSpan))\.ts:/,
    code: 990004,
    source: "zrender/graphic/shape/Circle.ts",
    define: true,
    real: "A shape loses the options that it was made with.",
    shows: ({ default: Circle }) => new Circle({ shape: { r: 1 } }).shape === undefined,
  },
  {
    at: /^theia\/browser\/shell\/shell-layout-restorer\.ts:116$/,
    code: 990006,
    false: "It is true of that entry alone, but an application's generated main module always loads another first.",
  },
  {
    at: /^material\/(labs\/behaviors\/custom-state-set|radio\/internal\/radio|select\/internal\/select)\.ts:/,
    code: 990004,
    false: "The form's value is computed again when each property gets its first value.",
  },
  {
    at: /^theia\/electron-main\/messaging\/electron-messaging-contribution\.ts:125$/,
    code: 990004,
    source: "theia/electron-main/messaging/electron-messaging-contribution.ts",
    first: "common/cancellation.ts",
    without: /^inversify|\/(node|listener|electron-(api|main|conn|messaging-service))/,
    real: "Closing the channel disposes the base's emitter, and leaves the one in use.",
    shows({ ElectronWebContentChannel }) {
      const channel = new ElectronWebContentChannel({});
      channel.close();
      return channel.onCloseEmitter._disposed && !channel.onMessageEmitter._disposed;
    },
  },
  {
    at: /^sprotty\/features\/bounds\/layout\.ts:34$/,
    code: 990003,
    source: "sprotty/features/bounds/layout.ts",
    without: /^(inversify|snabbdom)/,
    real: "Two layouts of one kind make the constructor throw, since the logger is injected afterwards.",
    shows({ LayoutRegistry }) {
      const layout = { layoutKind: "box", factory: () => ({}) };
      return !throws(() => new LayoutRegistry([layout])) && throws(() => new LayoutRegistry([layout, layout]));
    },
  },
  {
    at: /^geonetwork\/.*\/image-input\.component\.ts:96$/,
    code: 990003,
    source: "geonetwork/libs/ui/elements/src/lib/image-input/image-input.component.ts",
    without: /^[^.]|^\.\./,
    real: "`imageFileError` starts from an input that Angular sets only after construction.",
    shows: ({ ImageInputComponent }) =>
      Object.assign(new ImageInputComponent(), { uploadError: true }).imageFileError === undefined,
  },
  {
    at: /^query-core\/infiniteQueryObserver\.ts:/,
    code: 990012,
    source: "query-core/index.ts",
    define: true,
    real: "The observer loses the methods whose types it narrows.",
    shows: ({ InfiniteQueryObserver, QueryClient }) =>
      new InfiniteQueryObserver(new QueryClient(), { queryKey: [] }).subscribe === undefined,
  },
  {
    at: /^model-viewer\//,
    code: 990012,
    source: "model-viewer/features/staging.ts",
    without: /model-viewer-base|three|controls|\/decorators\.js$(?<!lit\/decorators\.js)/,
    define: true,
    real: "A reactive property hides the accessor that Lit has made for it.",
    shows({ StagingMixin }) {
      class Reactive {
        static createProperty(name) {
          Object.defineProperty(this.prototype, name, { get: () => undefined, set() {}, configurable: true });
        }
      }
      return Object.hasOwn(new (StagingMixin(Reactive))(), "autoRotate");
    },
  },
  {
    at: /^adf\/lib\/search\/services\/search-query-builder\.service\.ts:27$/,
    code: 990011,
    source: "adf/lib/search/services/search-query-builder.service.ts",
    without: /^@|alfresco-api/,
    real: "The base's constructor now loads an injected configuration, where it used to fall back on the application's.",
    differs({ SearchQueryBuilderService }) {
      let loaded;
      class Probe extends SearchQueryBuilderService {
        resetToDefaults() {
          this.appConfig = { get: () => "fallback" };
          loaded = this.loadConfiguration();
        }
      }
      new Probe();
      return loaded === "fallback";
    },
  },
  {
    at: /^blocksuite\/root-block\/widgets\/slash-menu\/slash-menu-popover\.ts:88$/,
    code: 990003,
    source: "blocksuite/root-block/widgets/slash-menu/slash-menu-popover.ts",
    without: /^lit|^@blocksuite\/(?!global)|^\.\.\/\.\.\/\.\.\/|^@floating-ui/,
    byTsc: true,
    define: true,
    real: "The constructor throws.",
    shows({ SlashMenu }) {
      let wasAsked = false;
      return throws(() => new SlashMenu({ getInlineRange: () => (wasAsked = true) })) && !wasAsked;
    },
  },
];
