package kerf.notebook

/** A display as Jupyter takes it: [content] of a media [type], and [text] for a front end that cannot show that. */
internal class MimeBundle(val type: String, val content: String, val text: String) {
    constructor(view: View) : this("text/html", view.html, view.toString())
}
