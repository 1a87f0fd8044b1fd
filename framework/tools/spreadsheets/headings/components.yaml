# What chromatographs call the components, in lower case, with е for ё, and without spaces, hyphens or points.
# A star stands for any ending.
components:
  methane: methane methan метан* ch4 c1 сн4
  nitrogen: nitrogen stickstoff азот* n2
  carbon-dioxide: >-
    carbondioxide kohlendioxid kohlenstoffdioxid диоксидуглерода двуокисьуглерода углекислыйгаз углекислота co2
  ethane: ethane ethan äthan этан этана c2h6 c2
  propane: propane propan пропан пропана c3h8 c3 nc3
  isobutane: >-
    isobutane ibutane isobutan ibutan изобутан* ибутан* iбутан* 2methylpropane 2метилпропан ic4 isoc4 c4i ic4h10
    isoc4h10 иc4h10 изоc4h10 иc4
  n-butane: nbutane normalbutane nbutan нбутан* нормбутан* нормальныйбутан nбутан* nc4 c4n nc4h10 нc4h10 нc4
  isopentane: >-
    isopentane ipentane isopentan ipentan изопентан* ипентан* iпентан* 2methylbutane 2метилбутан ic5 isoc5 c5i ic5h12
    isoc5h12 иc5h12 изоc5h12 иc5
  n-pentane: npentane normalpentane npentan нпентан* нормпентан* нормальныйпентан nпентан* nc5 c5n nc5h12 нc5h12 нc5
  n-hexane: nhexane hexane nhexan hexan нгексан гексан nc6 c6 nc6h14 c6h14 нc6h14
  n-heptane: nheptane heptane nheptan heptan нгептан гептан nc7 c7 nc7h16 c7h16 нc7h16
  n-octane: noctane octane noctan octan noktan oktan ноктан октан nc8 c8 nc8h18 c8h18 нc8h18
  n-nonane: nnonane nonane nnonan nonan ннонан нонан nc9 c9 nc9h20 c9h20 нc9h20
  n-decane: ndecane decane ndecan decan ndekan dekan ндекан декан nc10 c10 nc10h22 c10h22 нc10h22
  hydrogen: hydrogen wasserstoff водород водорода h2
  oxygen: oxygen sauerstoff кислород* o2
  carbon-monoxide: carbonmonoxide kohlenmonoxid kohlenstoffmonoxid монооксидуглерода оксидуглерода окисьуглерода co
  water: water moisture watervapor watervapour wasser wasserdampf вода воды водянойпар парыводы h2o
  hydrogen-sulfide: hydrogensulfide hydrogensulphide schwefelwasserstoff сероводород* h2s
  helium: helium гелий гелия he
  argon: argon аргон* ar

# These mean the straight chain only beside a column of the other. Alone they may be a sum of isomers, or of all heavier.
isomers:
  n-butane: {beside: isobutane, names: butane butan бутан бутана c4 c4h10}
  n-pentane: {beside: isopentane, names: pentane pentan пентан пентана c5 c5h12}
  n-hexane: {beside: n-heptane, names: hexanes гексаны c6s}
  n-heptane: {beside: n-hexane, names: heptanes гептаны c7s}
  n-octane: {beside: n-heptane, names: octanes октаны c8s}
  n-nonane: {beside: n-octane, names: nonanes нонаны c9s}
  n-decane: {beside: n-nonane, names: decanes деканы c10s}

# What a column that is not understood is offered as: the first component whose pattern is in its name.
nearest: {
  isopentane: neo|нео, n-decane: 'c[1-9]\d|de[ck]an|декан', n-nonane: c9|nonan|нонан, n-octane: c8|octan|xyl|октан,
  n-heptane: c7|hept|tolu|гепт|толу, n-hexane: c6|hex|benz|heav|гекс|бенз, n-pentane: c5|pent|пент,
  n-butane: c4|but|бут, propane: c3|prop|проп, ethane: c2|^eth.*ene|^этилен, nitrogen: ^air|inert}

# Words around a name.
around: >-
  x y z n frac fraction fractions content concentration conc composition of in gas percent pct per cent norm normalized
  normalised avg average ppm ppmv доля доли содержание концентрация состав компонент д дол ед anteil gehalt
  basis by on dry wet as analysis базис по
mole: mol mole moles molar molfrac molpct molprozent мол моль мольн* молярн* stoffmengenanteil molanteil
mass: mass wt wgt weight w ppmw massfrac wtpct gravimetric масс* мас вес весов* gew gewicht* massen* masse massique
volume: vol volume volumetric v lv об объем* volumen* volumique

# A text with one of the cues speaks of a composition. What follows them is about something else.
cues: "%|ppm|frac|cent|pct|bas[ie]s|compos|analys|дол[яие]|состав|anteil|prozent"
not_bases: >-
  \bmol(?:ar|ecular|e)?\.?\W?(?:mass|weight|wt|volume)\w*|мол[яе]\w+\W(?:масс|вес|объем)\w*
  |\w+\W?(?:flow|rate|spec|meter|balance|strom|расход)\w*|(?:heating|calorific)[^;,]*

# With a unit such as per cent, these are still no components.
not_components: >-
  sum total unnormalized unnormalised raw error deviation uncertainty humidity rh level valve load opening efficiency q
  quality сумм* итог* всего влажност* погрешн* summe gesamt feuchte

# The shapes of the names of other substances and of lumps.
lookalikes: >-
  (?:n|i|iso|neo|cyclo|н|и|изо|нео)?c\d+(?:h\d+\w{0,2})?(?:\+|plus|p|s|=|в|высш\w*|ивыше)?
  |(?:nh3|so2|cos|cs2|no2|nox|n2o|ne|kr|xe|ch3oh|ch3sh|meoh|btex|btx|rsh|tht|meg|teg)
  |\w*(?:(?:eth|prop|but|pent|hex|hept|oct|okt|non|dec|dek)(?:an|en|ylen|yn|adien)(?:e|es|ol)?|benz(?:ene|ol)|tolu(?:ene|ol)|xyl(?:enes?|ol))(?:\+|plus)?
  |\w*(?:мет|эт|проп|бут|пент|гекс|гепт|окт|нон|дек)(?:ан|ен|илен)(?:ы|а|ов|ол)?\+?
  |(?:бензол|толуол|аммиак|неон|ammonia|neon|acetylene|air|inerts?|heavies|heavy|others?|rest|balance|прочие|остальное)
  |\w*(?:mercaptan|меркаптан|sulfide|sulphide)\w*
