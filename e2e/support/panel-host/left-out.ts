/** Takes the place of a package that no Remora panel uses. */
export default {};
