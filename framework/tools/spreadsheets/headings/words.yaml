# The words of headers, in lower case, with е for ё. A star stands for any ending, and a hyphen for a space.
# A word that is not here stops the reader, so list a word as harmless only if it cannot change what a number means.

# Beside the names in the table of properties.
names:
  T: tmp temps temperatures температур* темпер т-ра тем-ра temperaturen temperatura temperatuur θ ϑ 温度 溫度 온도
  p: pressures prs давлени* давл drücke presión presion pressione pressão druk 压力 壓力 圧力 압력
  rho: densities плотност* плотн densité densidad 密度
  h: энтальпи* enthalpie
  s: энтропи* entropie
  u: innere-energie
  q: dryness dryness-fraction steam-quality паросодержание dampfgehalt
  cp: изобарная-теплоемкость isobare-wärmekapazität
  cv: изохорная-теплоемкость isochore-wärmekapazität
  w: sound-velocity velocity-of-sound schallgeschwindigkeit
  Z: z-factor коэффициент-сжимаемости фактор-сжимаемости realgasfaktor
  viscosity: visc динамическая-вязкость viskosität
  conductivity: wärmeleitfähigkeit

# Words of the other lists that also say which property they are about.
implied:
  p: >-
    pg pe pü ри overpressure over-pressure überdruck ueberdruck uberdruck unterdruck underpressure vapor-pressure
    vapour-pressure dampfdruck dp patm pbar ратм рбар luftdruck differenzdruck 表压 ゲージ圧
  T: dewpoint taupunkt ттр точка-росы
  relative_humidity: humidity влажност* feuchte luftfeuchte luftfeuchtigkeit feuchtigkeit humidité humedad

# They leave a header as good as the bare name.
idle: >-
  specific molar mass удельн* молярн* spezifische of the at der des im am an в на по de du la en
  value values значени* wert unit units uom einheit ед изм единиц*

absolute: abs absolute absolut absoluter absolue absoluta абс абсолютн*

gauge: >-
  gauge gage gauges gauged overpressure over-pressure excess изб избыточн* избыт ман маном манометр* manometer
  manometric manométrique manométrica überdruck ueberdruck uberdruck über überatmosphärisch* pg ри pe pü
  above-atmospheric above-atmosphere above-ambient over-atmospheric over-ambient 表压 ゲージ圧

# These mean gauge only beside a pressure.
relative: rel relative relativ relativer relatif relativa отн относительн* eff effective effektiv g e ü и ga

# A depth below the ambient pressure, or a small absolute one.
vacuum: vacuum vac underpressure draft draught вакуум* разрежени* разряжени* unterdruck vakuum

# The numbers are multiplied by something, or are a function of the property.
scale: >-
  thousand thousands million millions hundred hundreds tenths hundredths kilo mega milli micro scaled scale factor
  multiplier multiplied divided times raw counts log10 ln lg sqrt тыс тысяч* млн сотн* десятых множител* масштаб*
  scaling tsd tausend mio faktor

# Right only where a column of q puts the states on the saturation line.
saturated: >-
  sat satd saturation saturated boiling vapor-pressure vapour-pressure насыщ* нас кип кипени* dampfdruck sättigung*
  siede siedepunkt

# Another quantity than the fluid's own at that state.
other: >-
  drop diff differential difference differenz delta δ ∆ d dp dt pd pdt pdi pdit dpt dpi tdt tdi loss losses rise gain
  ratio rate gradient change increment offset correction drift span range margin approach
  error err errors uncertainty unc std stdev stddev sd sigma σ dev deviation tolerance accuracy residual bias
  dew dewpoint frost bubble wet bulb wb hydrate melting freezing flash triple critical crit reduced pseudo partial
  superheat superheating subcooling subcool
  ambient amb atmospheric atmosphere atmos baro barometric barometer patm pbar outdoor outdoors outside room weather
  indoor indoors standard normal base reference ref stp ntp nominal rated design set setpoint sp target limit alarm trip
  max maximum min minimum peak total stagnation dynamic kinematic bulk apparent
  wall skin surface metal bearing winding motor oil lube coolant cooling jacket bath oven cabinet board cpu ground
  soil seal humidity humidité humedad flow level speed time date status flag code count id weight volume power current voltage
  перепад* разност* разниц* потер* прирост* падени* отношени* поправк* погрешн* неопредел* отклонени* ско допуск*
  росы роса ттр точка-росы точки-росы плавлени* замерзани* вспышк* гидрат* критическ* кр приведенн* парциальн* перегрев*
  атмосферн* барометр* ратм рбар окружающ* окр наружн* нар улиц* помещени* комнат* стандартн* ст су нормальн* ну
  номинальн* расчетн* проектн* уставк* задан* предел* макс максимальн* минимальн* полн* динамическ* кинематическ*
  стенк* металл* подшипник* масл* грунт* охлаждающ* влажност* расход* уровень время дата
  verlust abfall differenzdruck verhältnis fehler abweichung unsicherheit taupunkt tau kritisch* partial umgebung*
  luftdruck atmosphär* außen aussen raum norm bezug referenz nenn auslegung soll sollwert grenz grenzwert gesamt
  wand oberfläche* lager öl kühl kühlwasser feuchte luftfeuchte luftfeuchtigkeit feuchtigkeit
  durchfluss zeit datum
  rosée ambiante atmosphérique différentielle

# Where, of what and how it was measured.
harmless: >-
  inlet outlet in out input output entry entrance exit upstream downstream suction suct discharge disch supply return feed
  intake exhaust delivery before after pre post initial final start end first second top bottom upper lower middle mid
  left right north south east west hot cold warm high low hp lp mp ip side main primary secondary inner internal inside
  gas fluid liquid liq vapor vapour medium media natural fuel product sample stream process mixture refrigerant ng lng
  cng lpg sales export import injection storage working operating operation flowing static stat system
  line pipe pipeline header manifold tank vessel drum column tower reactor separator scrubber filter cell chamber
  cylinder bottle reservoir receiver accumulator buffer well wellhead head downhole bottomhole tubing casing
  compressor comp pump turbine expander engine boiler heater cooler aftercooler intercooler chiller condenser cond
  evaporator evap exchanger hx valve nozzle orifice regulator meter metering station plant site train stage loop circuit
  section zone run test point pt port channel ch no nr number tag sensor probe transmitter transducer thermocouple
  thermometer rtd tc tt ti te tit tic pi pit pic pv reading readings measured meas measurement exp experimental expt
  observed obs recorded logged actual act calc calculated computed average avg ave mean hourly daily data and for from to
  on its ipts smp back dry-bulb autoclave throttle throat venturi stack kettle reboiler absorber stripper dryer drier
  blower fan furnace reformer vaporizer vaporiser regenerator recuperator economizer superheater preheater radiator
  coil tube shell duct hose branch trunk mains network grid skid rig bench lab laboratory field terminal facility
  flare vent purge bypass recycle reflux overhead overheads bottoms charge fill filling loading dispenser pig launcher
  trap slug catcher knockout sphere cavern formation bore wellbore riser flowline choke city gate town customer
  custody analyzer analyser gc flowmeter interstage intermediate third fourth st nd rd th near by with front rear
  center centre local remote instantaneous live monitored monitoring indicated indicator sensed filtered
  lgr sen serial corrected calibrated controlled sampled sampling state condition conditions ch chan sens xmtr trans temperaturfühler
  газ газа газов* природн* сред среда среды жидк* топлив* продукт* проб* поток* рабоч* раб процесс* статическ* смес*
  вх вход* вых выход* всас* нагнет* нагн подач* подающ* обратн* до после перед за из у для от начальн* конечн* нач кон
  верх* низ* нижн* горяч* холодн* высок* низк* лини* труб* газопровод* коллектор* резервуар* емкост* сосуд* баллон*
  бак* колонн* реактор* сепаратор* фильтр* камер* скважин* усть* забо* пласт* компрессор* насос* турбин* котл* котел
  теплообменник* конденсатор* испарител* клапан* счетчик* узел узл* учет* станци* установк* ступен* нитк* контур* точк*
  автоклав* дроссел* сужающ* диафрагм* турбодетандер* абсорбер* адсорбер* шлейф* магистрал* цех* агрегат* блок*
  датчик* канал* номер показани* измер* эксп эксперимент* опыт* факт* текущ* ср средн* грс гпа кс гис грп аво
  ein aus eintritt austritt eingang ausgang einlass auslass vor nach hinter vorlauf rücklauf zulauf ablauf saug ansaug
  end anfang oben unten hoch nieder innen erdgas flüssig flüssigkeit probe prozess betrieb betriebs arbeit statisch*
  leitung rohr netz behälter speicher flasche kessel kolonne reaktor verdichter kompressor pumpe kühler verdampfer
  kondensator ventil zähler anlage stufe seite fühler mess messung messwert messstelle gemessen* ist istwert mittel
  mittelwert mittlere*
  entrée sortie amont aval gaz fluide entrada salida

# Harmless only for the fluid that a group begins with.
substances:
  - water steam h2o вод вода воды пар пара wasser dampf eau
  - air воздух* luft
  - methane метан* methan
  - ethane этан этана ethan
  - ethanol этанол* спирт*
  - n-hexane hexane гексан* hexan
  - propane пропан* propan
  - nitrogen азот* stickstoff
  - oxygen кислород* sauerstoff
  - hydrogen водород* wasserstoff
  - ammonia аммиак* ammoniak
  - helium гели*

# Words of `other` that are harmless for a humid gas, which may be the surroundings themselves.
weather: >-
  ambient amb atmospheric atmosphere atmos baro barometric barometer patm pbar outdoor outdoors outside indoor indoors
  room weather атмосферн* барометр* ратм рбар окружающ* окр наружн* нар улиц* помещени* комнат* umgebung* luftdruck
  atmosphär* außen aussen raum ambiante atmosphérique

# A line above the header that has one of these is a title, and one that starts with one is a label with its value.
titles: >-
  report log test tests table sheet results measurements export exported created generated printed source file
  operator author user name site plant station location project customer client title description comment comments
  note notes date time period version instrument device logger serial model fluid medium sep
  отчет* журнал* таблиц* протокол* ведомост* архив* результат* оператор объект предприятие дата период прибор примечани*
  bericht protokoll tabelle messung messwerte anlage standort bearbeiter datum gerät projekt

# They head a column that holds the units of another.
unit_columns: unit units uom eu engunits scale type ref reference einheit unité unidad ед изм единиц* размерность тип шкала

# They head a column that says what each row is of.
fluids: fluid substance medium refrigerant compound вещество среда хладагент stoff kältemittel

# What stands in place of a number.
missing: >-
  na n-a nan null none nil nd n-d no-data missing bad bad-input err error fault fail failed off offline shutdown
  timeout i-o-timeout value div-0 ref num name spill calc дел-0 zahl wert н-д нд нет нет-данных ошибка сбой откл знач k-a n-v fehler

# A row whose label has one of these, and otherwise only words of `periods`, sums up other rows.
totals: >-
  total totals subtotal sum sums summary average averages avg ave mean median std stdev stddev sd deviation variance σ
  итог* всего сумм* средн* сред ср медиана ско отклонени* summe gesamt* zwischensumme insgesamt mittel mittelwert
  durchschnitt standardabweichung stabw moyenne somme promedio 合计 平均 合計

# These make a total of any label that they begin or end.
sums: total totals subtotal average итого итог всего summe zwischensumme

# As `totals`, but only at the start of a row: Max is also a name.
extremes: min max minimum maximum minimal maximal count range мин макс миним* максим* anzahl

periods: >-
  grand sub overall all running weighted arithmetic standard dev value values of for the per day daily week weekly month
  monthly year yearly annual hour hourly shift period run runs block group jan* feb* mar march apr* may jun* jul* aug*
  sep* oct* nov* dec* за по в на сутки суточн* день смен* месяц* год* час* недел* период* квартал* общ* значени* знач
  стандартн* арифм* янв* фев* март* апр* май июн* июл* авг* сен* окт* ноя* дек* tag tages monat jahr woche schicht wert
